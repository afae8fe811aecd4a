# A spin lock (folklore)
# One compare-and-swap both tests the lock and takes it.
# Somebody always wins, but it may never be you.
held = shared(False)

def process(i):
    while True:
        noncritical()
        while not cas(held, False, True):
            pass
        critical()
        held = False
