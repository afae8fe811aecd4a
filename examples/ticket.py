# A ticket lock (Fischer, Lynch, Burns and Borodin, 1979)
# Processes are served in the order of their tickets.
# Here a ticket is drawn by compare-and-swap, which can fail for ever.
next_ticket = shared(0)
serving = shared(0)

def draw():
    while True:
        ticket = next_ticket
        if cas(next_ticket, ticket, (ticket + 1) % n):
            return ticket

def process(i):
    while True:
        noncritical()
        mine = draw()
        while serving != mine:
            pass
        critical()
        serving = (mine + 1) % n
