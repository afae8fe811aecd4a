# An election (ours, not the paper's)
# The processes play musical chairs on the registers, as Euclid would.
# If n and m are coprime, one is left, and names the registers.
assert m > n, "it needs more registers than processes"

def holds(value, kind):
    return value is not None and value[0] == kind

def sit(me, game, players, chairs):
    kind = "SEAT" if game else "HOME"
    seat = None
    while True:
        taken = []
        for x in chairs:
            value = read(x)
            if holds(value, kind) and game in (0, value[1]):
                taken.append(x)
                if x == seat and value[2] != me:
                    seat = None
        if len(taken) == min(players, len(chairs)):
            return seat, taken
        if seat is None:
            seat = [x for x in chairs if x not in taken][0]
            write(seat, (kind, game, me))

def has_reported(value, game):
    return value == "OUT" or holds(value, "HOME") and value[1] >= game

def lead(home, homes):
    order = [x for x in homes if x != home] + [home]
    order += [x for x in names if x not in homes]
    for x in names:
        write(x, ("DESA", order.index(x) + 1))
    adopt(dict(enumerate(order, 1)))
    for y in range(1, n):  # Wait for every acknowledgement.
        while read(order[y - 1]) != ("ACK", y):
            pass
    for x in order:
        write(x, "open")
    return n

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

def follow(home):
    own = scan()
    adopt(own)
    rank = [y for y in own if own[y] == home][0]
    write(home, ("ACK", rank))
    # Only an application that ran after this would need this wait.
    while read(own[m]) != "open":
        pass
    return rank

def process(me):
    players, game = n, 0
    home, homes = sit(me, game, players, names)
    chairs = [x for x in names if x not in homes]
    while players > 1:
        game += 1
        seat, taken = sit(me, game, players, chairs)
        if players < len(chairs):
            chairs = [x for x in chairs if x not in taken]
            continue
        write(home, ("HOME", game, me))
        for x in homes:  # Wait until all have reported.
            while not has_reported(read(x), game):
                pass
        if seat is not None and read(seat) == ("SEAT", game, me):
            write(home, "OUT")
            return follow(home)
        players -= len(chairs)
        # Wait until those who sat are out.
        while sum(read(x) == "OUT" for x in homes) < n - players:
            pass
    return lead(home, homes)

def invariant(ranks):
    return len(set(ranks)) == len(ranks)
