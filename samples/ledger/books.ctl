* The library of subroutines: each NAME ends one member.
 INCLUDE DECKS(POST)
 NAME POST(R)
 INCLUDE DECKS(LOOKUP)
 NAME LOOKUP(R)
