# Dekker's lock (Dekker, published by Dijkstra in 1965)
# If both flags are up, the turn says who backs off.
# Whoever leaves hands the turn over.
assert n == 2, "this lock is for two processes"
flag = shared([False] * 2)
turn = shared(0)

def process(i):
    while True:
        noncritical()
        flag[i] = True
        while flag[1 - i]:
            if turn != i:
                flag[i] = False
                while turn != i:
                    pass
                flag[i] = True
        critical()
        turn = 1 - i
        flag[i] = False
