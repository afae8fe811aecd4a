# The filter lock (Peterson, 1981)
# A process climbs n - 1 levels.
# Each level holds back the last one that came to it.
level = shared([0] * n)
victim = shared([0] * (n - 1))

def process(i):
    while True:
        noncritical()
        for mine in range(1, n):
            level[i] = mine
            victim[mine - 1] = i
            while victim[mine - 1] == i and any(level[j] >= mine for j in range(n) if j != i):
                pass
        critical()
        level[i] = 0
