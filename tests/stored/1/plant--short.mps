* mpsgen file 1, instance 529cff0a0725707794b11a7c789a0770
* emit --form short --format mps
* The base model maximises; this file minimises its negative, plus the tariffs.
NAME          plant
ROWS
 N  profit
 L  metal
 E  energy
 L  hours
 L  store
 G  Csteel
 G  Cpownig
 G  Cpowday
 L  Kponi_0
 L  Kponi_50
 L  Kpoda_0
 L  Kpoda_50
 L  Upownig
 L  Upowday
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    gates     profit            -310
    gates     metal                3
    gates     energy               8
    gates     hours                5
    railings  profit            -140
    railings  metal              1.5
    railings  energy               3
    railings  hours                2
    MARKER    'MARKER'                 'INTEND'
    power_ni  profit             0.5
    power_ni  energy              -1
    power_ni  Cpownig             -1
    steel     metal               -1
    steel     store                1
    steel     Csteel              -1
    power_da  energy              -1
    power_da  Cpowday             -1
    mponi_0   profit               4
    mponi_0   Kponi_0              1
    mponi_0   Cpownig              1
    mponi_50  profit             2.5
    mponi_50  Kponi_50             1
    mponi_50  Cpownig              1
    mpoda_0   profit               4
    mpoda_0   Kpoda_0              1
    mpoda_0   Cpowday              1
    mpoda_50  profit             2.5
    mpoda_50  Kpoda_50             1
    mpoda_50  Cpowday              1
    MARKER    'MARKER'                 'INTORG'
    bsteel20  profit             900
    bsteel20  Csteel              20
    bsteel1   profit              60
    bsteel1   Csteel               1
    kponi_0   profit              30
    kponi_0   Kponi_0            -50
    kponi_0   Upownig              1
    kponi_50  profit             230
    kponi_50  Kponi_50         -99.5
    kponi_50  Cpownig             50
    kponi_50  Upownig              1
    kpoda_0   profit              30
    kpoda_0   Kpoda_0            -50
    kpoda_0   Upowday              1
    kpoda_50  profit             230
    kpoda_50  Kpoda_50           -40
    kpoda_50  Cpowday             50
    kpoda_50  Upowday              1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       hours               95
    RHS       store               70
    RHS       Upownig              1
    RHS       Upowday              1
BOUNDS
 UP BND       gates               14
 UP BND       power_da            90
 UP BND       mponi_0             50
 UP BND       mponi_50          99.5
 UP BND       mpoda_0             50
 UP BND       mpoda_50            40
 UP BND       bsteel20             4
 UP BND       bsteel1             14
 UP BND       kponi_0              1
 UP BND       kponi_50             1
 UP BND       kpoda_0              1
 UP BND       kpoda_50             1
 PL BND       railings
ENDATA
