# Look, then raise a flag (Dijkstra's second attempt, 1965)
# Each process waits until the other's flag is down.
# Both can look before either has raised its own.
assert n == 2, "this lock is for two processes"
flag = shared([False] * 2)

def process(i):
    while True:
        noncritical()
        while flag[1 - i]:
            pass
        flag[i] = True
        critical()
        flag[i] = False
