/* @SUMMARY@. Written by desanon.
 *
 * Each pass through the d_step is one step: one access to the memory, and the local work after it.
 * Dead variables are cleared. Line numbers are those of Godard, Imbs, Raynal and Taubenfeld.
@if repaired
 * Lines R1 to R8 are desanon's repair, not the paper's.
@end
@if elected
 * The election, lines E1 to F3, is desanon's, not the paper's.
@end
 *
 * Safety:    spin -a model.pml && gcc -O2 -DSAFETY -DNOCLAIM -o pan pan.c && ./pan -m1000000
@if !repeat
 * Liveness:  spin -DWATCH=0 -a model.pml && gcc -O2 -DNFAIR=@FAIRNESS@ -o pan pan.c && ./pan -a -f -m1000000 -N termination
@end
@if repeat
 * Liveness:  spin -DWATCH=0 -a model.pml && gcc -O2 -DNFAIR=@FAIRNESS@ -o pan pan.c && ./pan -a -f -m1000000 -N progress
 *            and the same with -N no_starvation
@end
 */

/* The safety properties to assert, as a sum of these. */
#define MUTUAL_EXCLUSION 1
#define COUNTER 2
#define AGREEMENT 4
#define HANDOVER 8
#define APPLICATION 16
#define ELECTION 32
#ifndef WATCH
#define WATCH 63
#endif
#define check(property, holds) assert((WATCH & property) == 0 || (holds))

#define N @N@
#define M @M@

/* Tags. */
#define MUTEX 0
#define DESA 1
#define ACK 2
#define APPL 3
@if elected
#define HOME 4
#define SEAT 5
#define OUT 6
@end

/* The step before which a process stands. */
@if has-mutex
#define ACQUIRE 0
#define CRITICAL 5
@end
@if rw
#define CLAIM 1
#define CHECK 2
#define CLEAR 3
@end
@if cas
#define COLLECT 1
#define WITHDRAW 2
#define AWAIT_EMPTY 3
#define FREE 4
@end
#define DONE 6
@if !mutex
#define LABEL 7
#define SCAN 8
@end
@if one-bit
#define SET_BIT 9
#define AWAIT_BIT 10
@end
@if repaired
#define INSPECT 11
#define RELABEL 12
#define OPEN 13
#define POLL 14
#define ACKNOWLEDGE 15
#define AWAIT_OPEN 16
@end
@if peterson
#define ANNOUNCE 17
#define YIELD 18
#define VICTIM 19
#define RIVAL 20
#define EXCLUSIVE 21
#define UNLOCK 22
@end
@if elected
#define LOOK 23
#define SIT 24
#define REPORT 25
#define ROLL_CALL 26
#define CHECK_SEAT 27
#define LEAVE 28
#define COUNT_OUT 29
#define AWAIT_ACK 30
#define OPEN 31
#define ACKNOWLEDGE 32
#define AWAIT_OPEN 33
@end

typedef Register {
  byte tag;
  byte number;   /* a counter, a game, a label, or 0 */
  byte value;    /* an owner (0 is bottom), or the application's data */
  bit raised
}

typedef Process {
@if has-mutex
  byte at;
@end
@if elected
  byte at = LOOK;
@end
  byte x;        /* the local name in a loop, from 0 */
  byte ct;
  byte rank;
  bit flag;      /* what the present scan has noticed */
  bit last;
  bit named;     /* the map is known */
@if rw
  bit releasing;
@end
@if cas
  byte tally[N]; /* the claims of the others */
@end
@if peterson
  byte level;
@end
@if !mutex
  byte map[M];
@end
@if has-mutex
  bit mine[M]
@end
@if elected
  byte game;
  byte players = N;
  byte out;      /* the homes that were OUT in the present scan */
  byte home;
  byte seat;
  bit chair[M] = 1;
  bit is_home[M];
  bit taken[M]
@end
}

Register memory[M];
Process p[N];

/* The permutations, one after another; and scratch, which no step reads before it has set it. */
#ifndef MULTICORE
hidden byte wire[N * M] = { @WIRES@ };
hidden byte i, j, count, owned, seen, spot, held[N + 1];
inline tidy() { skip }
#else
/* SPIN's multi-core search allows nothing hidden, so the scratch is cleared after each step. */
byte wire[N * M] = { @WIRES@ };
byte i, j, count, owned, seen, spot, held[N + 1];
inline tidy() { for (i : 0 .. N) { held[i] = 0 }; i = 0; j = 0; count = 0; owned = 0; seen = 0; spot = 0 }
#endif

#define me p[_pid]
#define id (_pid + 1)
#define reg(x) memory[wire[_pid * M + (x)] - 1]
#define here reg(me.x)
#define common(y) reg(me.map[(y) - 1])

inline store(register, new_tag, new_number, new_value) {
  register.tag = new_tag; register.number = new_number; register.value = new_value
@if ours
  ; register.raised = (new_tag == APPL)
@end
}

/* A write from outside the application. */
inline write(register, new_tag, new_number, new_value) {
  check(HANDOVER, register.tag != APPL);
  store(register, new_tag, new_number, new_value)
}

inline enter(section, property) {
  for (i : 0 .. N - 1) { check(property, p[i].at != section) }
  me.at = section
}
@if has-mutex

/* Algorithm 2: a read by the mutex. */
inline observe(register) {
  if
  :: register.tag == MUTEX -> seen = register.value; me.ct = (register.number > me.ct -> register.number : me.ct)
  :: else -> seen = 0
  fi
}

inline forget_mine() { for (i : 0 .. M - 1) { me.mine[i] = 0 } }

/* Takes the least name out of mine into x, and sets spot to it, or to M if there is none. */
inline next_mine() {
  spot = 0;
  do :: spot < M && !me.mine[spot] -> spot++ :: else -> break od;
  if :: spot < M -> me.mine[spot] = 0; me.x = spot :: else -> me.x = 0 fi
}
@end
@if elected

inline take_rank(given) {
  check(ELECTION, given >= 1 && given <= N);
  for (j : 0 .. N - 1) { check(ELECTION, p[j].rank != given) }
  me.rank = given
}
@end

inline finish() {
@if peterson
  me.at = ANNOUNCE; me.level = 1
@end
@if !peterson
  me.at = DONE
@end
}
@if has-mutex

/* Lines 5 and 14. */
inline released() {
@if mutex
@if repeat
  me.at = ACQUIRE;
@end
@if !repeat
  me.at = DONE; me.ct = 0;
@end
@end
@if !mutex
@if one-bit
  if
  :: me.named -> me.at = (me.last -> SET_BIT : AWAIT_BIT); me.ct = 0
  :: else -> me.at = (me.last -> LABEL : SCAN)
  fi;
@end
@if !one-bit
  me.at = (me.last -> LABEL : SCAN); me.ct = 0;
@end
@end
  me.last = 0; me.x = 0
}
@end
@if !mutex

/* Line 9. */
inline learn_map() {
  for (j : 0 .. M - 1) {
    for (i : 0 .. j - 1) { check(AGREEMENT, me.map[i] != me.map[j]) }
    for (i : 0 .. N - 1) {
      check(AGREEMENT, !p[i].named || wire[i * M + p[i].map[j]] == wire[_pid * M + me.map[j]])
    }
  }
  me.named = 1; me.x = 0;
@if basic
  finish()
@end
@if one-bit
  me.at = ACQUIRE
@end
@if repaired
  me.at = (me.rank == N -> INSPECT : POLL)
@end
@if elected
  if
  :: me.at == LABEL -> me.at = AWAIT_ACK
  :: else ->   /* F1: the rank is the label of my home. */
     for (i : 0 .. M - 1) { count = (me.map[i] + 1 == me.home -> i + 1 : count) }
     take_rank(count); me.home = 0; me.at = ACKNOWLEDGE
  fi
@end
}
@end
@if rw

inline shrink() {
  next_mine();
  if
  :: spot < M -> me.at = CHECK
  :: spot == M && me.releasing -> me.releasing = 0; released()
  :: else -> me.at = ACQUIRE
  fi
}
@end
@if cas

inline withdraw() { next_mine(); me.at = (spot < M -> WITHDRAW : AWAIT_EMPTY) }
@end
@if repaired

/* R3: flag says that this pass is not clean. */
inline inspect_next() {
  me.x = (me.x + 1) % M;
  me.at = (me.x == 0 && !me.flag -> OPEN : INSPECT);
  me.flag = (me.x > 0 && me.flag)
}
@end
@if peterson

@if keeps-labels
#define put(y, data) store(common(y), APPL, y, data)
@end
@if !keeps-labels
#define put(y, data) store(common(y), APPL, 0, data)
@end
#define get(y) (common(y).tag == APPL -> common(y).value : 0)

inline climb() {
  me.x = 0;
  if
  :: me.level < N - 1 -> me.level++; me.at = ANNOUNCE
  :: else -> me.level = 0; enter(EXCLUSIVE, APPLICATION)
  fi
}

inline next_rival() {
  me.x = (me.x + 1 == me.rank -> me.x + 2 : me.x + 1);
  if :: me.x <= N -> me.at = RIVAL :: else -> climb() fi
}
@end
@if elected
@include election.pml
@end

active [N] proctype process() {
end:   /* A process that is done stays here, with no step to take. */
  do
  :: d_step {
    me.at != DONE ->
    if
@if rw
    /* Lines 1 and 4: the read/write mutex. */
    :: me.at == ACQUIRE ->   /* snapshot */
       for (i : 0 .. N) { held[i] = 0 }
       spot = M; count = 0;
       for (i : 0 .. M - 1) {
         observe(reg(i));
         count = count + (seen != 0 && held[seen] == 0);
         held[seen]++;
         spot = (seen == 0 && spot == M -> i : spot)
       }
       owned = held[id];
       if
       :: spot < M && (owned > 0 || count == 0) -> me.at = CLAIM; me.x = spot
       :: owned == M -> enter(CRITICAL, MUTUAL_EXCLUSION)
       :: spot == M && owned > 0 && owned * count < M ->
          for (i : 0 .. M - 1) { me.mine[i] = (reg(i).value == id) }
          shrink()
       :: else -> skip
       fi
    :: me.at == CLAIM -> write(here, MUTEX, me.ct, id); me.x = 0; me.at = ACQUIRE
    :: me.at == CHECK -> observe(here); if :: seen == id -> me.at = CLEAR :: else -> shrink() fi
    :: me.at == CLEAR -> write(here, MUTEX, me.ct, 0); shrink()
@end
@if cas
    /* Lines 1 and 4: the compare-and-swap mutex. */
    :: me.at == ACQUIRE ->
       observe(here);
       if :: seen == 0 -> write(here, MUTEX, me.ct, id) :: else -> skip fi;
       me.x = (me.x + 1) % M;
       me.at = (me.x == 0 -> COLLECT : ACQUIRE)
    :: me.at == COLLECT ->
       observe(here);
       if :: seen == id -> me.mine[me.x] = 1 :: seen == 0 -> skip :: else -> me.tally[seen - 1]++ fi;
       me.x = (me.x + 1) % M;
       if
       :: me.x == 0 ->
          owned = 0; count = 0;
          for (i : 0 .. M - 1) { owned = owned + me.mine[i] }
          for (i : 0 .. N - 1) { count = (me.tally[i] > count -> me.tally[i] : count); me.tally[i] = 0 }
          if
          :: owned < count -> withdraw()
          :: 2 * owned > M -> forget_mine(); enter(CRITICAL, MUTUAL_EXCLUSION)
          :: else -> forget_mine(); me.at = ACQUIRE
          fi
       :: else -> skip
       fi
    :: me.at == WITHDRAW -> write(here, MUTEX, me.ct, 0); withdraw()
    :: me.at == AWAIT_EMPTY ->
       observe(here);
       me.flag = (me.flag || seen != 0);
       me.x = (me.x + 1) % M;
       if :: me.x == 0 -> me.at = (me.flag -> AWAIT_EMPTY : ACQUIRE); me.flag = 0 :: else -> skip fi
    :: me.at == FREE ->
       observe(here);
       if :: seen == id -> write(here, MUTEX, me.ct, 0) :: else -> skip fi;
       if :: me.x + 1 < M -> me.x++ :: else -> released() fi
@end
@if has-mutex

    /* Lines 2 and 3: the critical section. */
    :: me.at == CRITICAL ->
@if !repeats-mutex
       me.ct++;
       me.last = (me.ct == (me.named -> 2 * N : N));
       if
       :: !me.named ->
          count = 0;
          for (i : 0 .. N - 1) { count = count + (p[i].rank > 0) }
          check(COUNTER, me.ct == count + 1);
          me.rank = me.ct
       :: else -> skip
       fi;
@end
@if rw
       for (i : 0 .. M - 1) { me.mine[i] = 1 }
       me.releasing = 1; shrink()
@end
@if cas
       me.at = FREE
@end
@end
@if elected
    :: me.at >= LOOK || me.at == LABEL -> election_step()
@end
@if !mutex

    /* Lines 6 to 8: the labels. In a scan, flag says that one was missing. */
@if has-mutex
    :: me.at == LABEL ->
       write(here, DESA, me.x + 1, 0);
       me.map[me.x] = me.x;
       if :: me.x + 1 < M -> me.x++ :: else -> learn_map() fi
@end
    :: me.at == SCAN ->
       if
       :: !me.flag && here.tag != MUTEX && here.tag <= APPL && here.number > 0 -> me.map[here.number - 1] = me.x
       :: else -> me.flag = 1; for (i : 0 .. M - 1) { me.map[i] = 0 }
       fi;
       if
       :: me.x + 1 < M -> me.x++
       :: me.x + 1 == M && me.flag -> me.x = 0; me.flag = 0
       :: else -> learn_map()
       fi
@end
@if one-bit

    /* Lines 15 and 16: the bits. */
    :: me.at == SET_BIT ->
       here.raised = 1;
       me.x = (me.x + 1) % M;
       if :: me.x == 0 -> finish() :: else -> skip fi
    :: me.at == AWAIT_BIT ->
       me.flag = (me.flag || here.raised);
       me.x = (me.x + 1) % M;
       if :: me.x == 0 && me.flag -> me.flag = 0; finish() :: else -> skip fi
@end
@if repaired

    /* R1 to R4: the leader. */
    :: me.at == INSPECT ->
       if
       :: here.tag == MUTEX -> me.at = RELABEL; me.flag = 1
       :: else ->
          me.flag = (me.flag || (me.x + 1 < N && !(here.tag == ACK && here.number == me.x + 1)));
          inspect_next()
       fi
    :: me.at == RELABEL -> write(here, DESA, me.x + 1, 0); inspect_next()
    :: me.at == OPEN ->
       write(here, APPL, 0, 0);
       me.x = (me.x + 1) % M;
       if :: me.x == 0 -> finish() :: else -> skip fi

    /* R5 to R8: the others. */
    :: me.at == POLL ->
       if
       :: common(me.rank).raised -> me.at = AWAIT_OPEN
       :: common(me.rank).tag == DESA && common(me.rank).number == me.rank -> me.at = ACKNOWLEDGE
       :: else -> skip
       fi
    :: me.at == ACKNOWLEDGE -> write(common(me.rank), ACK, me.rank, 0); me.at = POLL
    :: me.at == AWAIT_OPEN -> if :: common(M).raised -> finish() :: else -> skip fi
@end
@if peterson

    /* Peterson's filter lock, by common names. */
    :: me.at == ANNOUNCE -> put(me.rank, me.level); me.at = YIELD
    :: me.at == YIELD -> put(N + me.level, me.rank); me.at = VICTIM
    :: me.at == VICTIM -> if :: get(N + me.level) != me.rank -> climb() :: else -> next_rival() fi
    :: me.at == RIVAL -> if :: get(me.x) >= me.level -> me.x = 0; me.at = VICTIM :: else -> next_rival() fi
    :: me.at == EXCLUSIVE -> me.at = UNLOCK
@if repeat
    :: me.at == UNLOCK -> put(me.rank, 0); finish()
@end
@if !repeat
    :: me.at == UNLOCK -> put(me.rank, 0); me.at = DONE
@end
@end
    fi;
    tidy()
  }
  od
}

@if !repeat
ltl termination { <> (@ALL_DONE@) }
@end
@if repeat
ltl progress { [] <> (@SOME_INSIDE@) }
ltl no_starvation { @EACH_RETURNS@ }
@end
