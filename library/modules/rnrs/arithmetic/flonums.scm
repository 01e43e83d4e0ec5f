;;; (rnrs arithmetic flonums), of R6RS.

(export &no-infinities &no-nans fixnum->flonum fl* fl+ fl- fl/ fl<=? fl<? fl=? fl>=? fl>? flabs flacos flasin flatan flceiling
        flcos fldenominator fldiv fldiv-and-mod fldiv0 fldiv0-and-mod0 fleven? flexp flexpt flfinite? flfloor flinfinite?
        flinteger? fllog flmax flmin flmod flmod0 flnan? flnegative? flnumerator flodd? flonum? flpositive? flround flsin flsqrt
        fltan fltruncate flzero? make-no-infinities-violation make-no-nans-violation no-infinities-violation? no-nans-violation?
        real->flonum)
