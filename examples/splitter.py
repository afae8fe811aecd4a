# A splitter (Lamport, 1987; Moir and Anderson, 1995)
# At most one process stops, and not all go the same other way.
# Nobody ever waits.
require("wait-freedom")
last = shared(None)
closed = shared(False)

def process(i):
    last = i
    if closed:
        return "right"
    closed = True
    return "stop" if last == i else "down"

def invariant(results):
    return (results.count("stop") <= 1
            and results.count("right") < n
            and results.count("down") < n)
