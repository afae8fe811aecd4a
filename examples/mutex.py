# An anonymous mutex (Aghazadeh, Imbs, Raynal, Taubenfeld and Woelfel, 2019)
# A process enters when it holds every register.
# One that holds fewer than the average gives its own back.
def give_back(me, mine):
    for x in mine:
        if read(x) == me:
            write(x, None)

def acquire(me):
    while True:
        owners = snapshot()
        mine = [x for x in names if owners[x] == me]
        free = [x for x in names if owners[x] is None]
        if len(mine) == m:
            return
        if free and (mine or len(free) == m):
            write(free[0], me)
        elif not free and len(mine) * len(set(owners.values())) < m:
            give_back(me, mine)

def process(me):
    while True:
        acquire(me)
        critical()
        give_back(me, names)
