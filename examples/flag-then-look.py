# Raise a flag, then look (Dijkstra's third attempt, 1965)
# Each process raises its flag before it looks at the other's.
# If both do so at once, both wait for ever.
assert n == 2, "this lock is for two processes"
flag = shared([False] * 2)

def process(i):
    while True:
        noncritical()
        flag[i] = True
        while flag[1 - i]:
            pass
        critical()
        flag[i] = False
