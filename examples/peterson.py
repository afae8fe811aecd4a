# Peterson's lock (Peterson, 1981)
# A process raises its flag, and lets the other go first.
# Whoever gave way last has to wait.
assert n == 2, "this lock is for two processes"
flag = shared([False] * 2)
turn = shared(0)

def process(i):
    while True:
        noncritical()
        flag[i] = True
        turn = 1 - i
        while flag[1 - i] and turn == 1 - i:
            pass
        critical()
        flag[i] = False
