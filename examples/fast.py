# Lamport's fast lock (Lamport, 1987)
# A process that is alone needs seven accesses, whatever n is.
# The price is that one can be overtaken for ever.
trying = shared([False] * n)
last = shared(0)
owner = shared(None)

def attempt(i):
    trying[i] = True
    last = i
    if owner is None:
        owner = i
        if last == i:
            return True
        trying[i] = False
        for j in range(n):
            while trying[j]:
                pass
        return owner == i
    trying[i] = False
    return False

def process(i):
    while True:
        noncritical()
        while not attempt(i):
            while owner is not None:
                pass
        critical()
        owner = None
        trying[i] = False
