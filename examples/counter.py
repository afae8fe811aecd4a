# A counter by compare-and-swap (folklore)
# A process adds one only if the count is still what it read.
# If not, another has got on, and it tries again.
count = shared(0)

def process(i):
    while True:
        seen = count
        if cas(count, seen, seen + 1):
            return seen

def invariant(results):
    return count == len(results) == len(set(results))
