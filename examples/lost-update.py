# A lost update (folklore)
# Adding one is a read, and then a write.
# Two processes can read the same count.
count = shared(0)

def process(i):
    count += 1

def invariant(results):
    return len(results) < n or count == n
