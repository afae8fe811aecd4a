# Take turns (Dijkstra's first attempt, 1965)
# Each process waits for its turn, and then passes it on.
# One that stays away keeps the other out for ever.
assert n == 2, "this lock is for two processes"
turn = shared(0)

def process(i):
    while True:
        noncritical()
        while turn != i:
            pass
        critical()
        turn = 1 - i
