# A wrong lock. Both processes can look before either has raised its flag.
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
