
/* desanon's election. A home or a seat is 0 for none, and otherwise the local name, from 1. */

/* Each sets spot to the least such name from start on, or to M if there is none. */
inline find_chair(start) { spot = start; do :: spot < M && !me.chair[spot] -> spot++ :: else -> break od }
inline find_home(start) { spot = start; do :: spot < M && !me.is_home[spot] -> spot++ :: else -> break od }

#define is_taken(register) (me.game == 0 -> register.tag == HOME : register.tag == SEAT && register.number == me.game)
#define own_home reg(me.home - 1)

inline look() { find_chair(0); me.x = spot; me.at = LOOK }

inline next_game() { me.game++; me.seat = 0; look() }

inline count_out() { find_home(0); me.x = spot; me.out = 0; me.at = COUNT_OUT }

inline stay_in() {
  me.seat = 0;
  for (i : 0 .. M - 1) { me.players = me.players - me.chair[i] }
  count_out()
}

inline leave_games() {
  for (i : 0 .. M - 1) { me.chair[i] = 0; me.is_home[i] = 0 }
  me.game = 0; me.players = 0; me.out = 0; me.x = 0
}

/* S2, and then S3, E1 or E4. Here count is the chairs, owned those that were taken, and spot the first free one. */
inline after_looking() {
  count = 0; owned = 0; spot = M;
  for (i : 0 .. M - 1) {
    count = count + me.chair[i]; owned = owned + me.taken[i];
    spot = (spot == M && me.chair[i] && !me.taken[i] -> i : spot)
  }
  if
  :: owned == me.players && owned < count ->
     for (i : 0 .. M - 1) {
       me.is_home[i] = (me.game == 0 -> me.taken[i] : me.is_home[i]);
       me.chair[i] = (me.chair[i] && !me.taken[i])
     }
     me.home = (me.game == 0 -> me.seat : me.home);
     next_game()
  :: owned == count -> me.x = 0; me.at = REPORT
  :: owned < count && owned != me.players && me.seat == 0 -> me.x = spot; me.at = SIT
  :: else -> look()
  fi;
  for (i : 0 .. M - 1) { me.taken[i] = 0 }
}

/* The leader's map: the other homes, then its own, then the other names. */
inline lead() {
  count = 0; owned = N;
  for (i : 0 .. M - 1) {
    if
    :: i + 1 == me.home -> me.map[N - 1] = i
    :: i + 1 != me.home && me.is_home[i] -> me.map[count] = i; count++
    :: else -> me.map[owned] = i; owned++
    fi
  }
  take_rank(N);
  leave_games(); me.home = 0; me.at = LABEL
}

inline election_step() {
  if
  /* S1 to S3. */
  :: me.at == LOOK ->
     me.taken[me.x] = is_taken(here);
     me.seat = (me.seat == me.x + 1 && me.taken[me.x] && here.value != id -> 0 : me.seat);
     find_chair(me.x + 1);
     if :: spot < M -> me.x = spot :: else -> after_looking() fi
  :: me.at == SIT -> write(here, (me.game == 0 -> HOME : SEAT), me.game, id); me.seat = me.x + 1; look()

  /* E5 to E8. */
  :: me.at == REPORT -> write(own_home, HOME, me.game, id); find_home(0); me.x = spot; me.at = ROLL_CALL
  :: me.at == ROLL_CALL ->
     find_home(me.x + (here.tag == OUT || (here.tag == HOME && here.number >= me.game)));
     if
     :: spot < M -> me.x = spot
     :: spot == M && me.seat > 0 -> me.x = me.seat - 1; me.at = CHECK_SEAT
     :: else -> stay_in()
     fi
  :: me.at == CHECK_SEAT ->
     if :: is_taken(here) && here.value == id -> me.seat = 0; me.x = 0; me.at = LEAVE :: else -> stay_in() fi
  :: me.at == LEAVE -> write(own_home, OUT, 0, 0); leave_games(); me.at = SCAN
  :: me.at == COUNT_OUT ->
     me.out = me.out + (here.tag == OUT);
     find_home(me.x + 1);
     if
     :: spot < M -> me.x = spot
     :: spot == M && me.out < N - me.players -> count_out()
     :: spot == M && me.out >= N - me.players && me.players > 1 -> me.out = 0; next_game()
     :: else -> lead()
     fi

  /* L1 to L3. In the last two, x is a common name, from 0. */
  :: me.at == LABEL ->
     for (i : 0 .. M - 1) { count = (me.map[i] == me.x -> i + 1 : count) }
     write(here, DESA, count, 0);
     if :: me.x + 1 < M -> me.x++ :: else -> learn_map() fi
  :: me.at == AWAIT_ACK ->
     me.x = me.x + (common(me.x + 1).tag == ACK && common(me.x + 1).number == me.x + 1);
     if :: me.x == N - 1 -> me.x = 0; me.at = OPEN :: else -> skip fi
  :: me.at == OPEN ->
     write(common(me.x + 1), APPL, 0, 0);
     me.x = (me.x + 1) % M;
     if :: me.x == 0 -> finish() :: else -> skip fi

  /* F2 and F3. */
  :: me.at == ACKNOWLEDGE -> write(common(me.rank), ACK, me.rank, 0); me.at = AWAIT_OPEN
  :: me.at == AWAIT_OPEN -> if :: common(M).raised -> finish() :: else -> skip fi
  fi
}
