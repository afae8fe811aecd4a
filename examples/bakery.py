# The bakery (Lamport, 1974)
# A process takes a number above all that it sees, and the least enters.
# The numbers could grow for ever, so this one stops after two rounds.
ROUNDS = 2
choosing = shared([False] * n)
number = shared([0] * n)

def goes_first(j, mine, i):
    theirs = number[j]
    return theirs != 0 and (theirs, j) < (mine, i)

def process(i):
    for _ in range(ROUNDS):
        noncritical()
        choosing[i] = True
        mine = 1 + max(number)
        number[i] = mine
        choosing[i] = False
        for j in range(n):
            if j == i:
                continue
            while choosing[j]:
                pass
            while goes_first(j, mine, i):
                pass
        critical()
        number[i] = 0
