# After you (Dijkstra's fourth attempt, 1965)
# A process that meets a rival lowers its flag, and tries again.
# Both can be polite for ever.
assert n == 2, "this lock is for two processes"
flag = shared([False] * 2)

def process(i):
    while True:
        noncritical()
        flag[i] = True
        while flag[1 - i]:
            flag[i] = False
            flag[i] = True
        critical()
        flag[i] = False
