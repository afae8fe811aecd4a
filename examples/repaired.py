# The repair (ours, not the paper's)
# After Algorithm 1, each follower acknowledges a label.
# Until all have, the leader restores the labels that late writes erase.
def see(ct, value):
    if value is None or value[0] != "MUTEX":
        return ct, None
    return max(ct, value[1]), value[2]

def give_back(me, ct, mine):
    for x in mine:
        ct, owner = see(ct, read(x))
        if owner == me:
            write(x, ("MUTEX", ct, None) if ct else None)
    return ct

def acquire(me):
    ct = 0
    while True:
        owners = {}
        for x, value in snapshot().items():
            ct, owners[x] = see(ct, value)
        mine = [x for x in names if owners[x] == me]
        free = [x for x in names if owners[x] is None]
        if len(mine) == m:
            return ct
        if free and (mine or len(free) == m):
            write(free[0], ("MUTEX", ct, me))
        elif not free and len(mine) * len(set(owners.values())) < m:
            ct = give_back(me, ct, mine)

def lead():
    for x in names:
        write(x, ("DESA", x))
    adopt({x: x for x in names})
    clean = False
    while not clean:
        clean = True
        for x in names:
            value = read(x)
            if value is None or value[0] == "MUTEX":
                write(x, ("DESA", x))
                clean = False
            elif x < n and value != ("ACK", x):
                clean = False
    for x in names:
        write(x, "open")

def is_label(value):
    return value is not None and value[0] in ("DESA", "ACK")

def scan():
    while True:
        own = {}
        for x in names:
            value = read(x)
            if own is not None and is_label(value):
                own[value[1]] = x
            else:
                own = None
        if own is not None:
            return own

def follow(rank):
    own = scan()
    adopt(own)
    while True:
        value = read(own[rank])
        if value == "open":
            break
        if value == ("DESA", rank):
            write(own[rank], ("ACK", rank))
    while read(own[m]) != "open":
        pass

def process(me):
    ct = acquire(me)
    critical()
    ct += 1
    give_back(me, ct, names)
    if ct == n:
        lead()
    else:
        follow(ct)
    return ct
