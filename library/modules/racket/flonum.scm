;;; racket/flonum.

(export ->fl fl* fl+ fl- fl->exact-integer fl/ fl< fl<= fl= fl> fl>= flabs flacos flasin flatan flceiling flcos flexp flexpt
        flfloor flimag-part fllog flmax flmin flrandom flreal-part flround flsin flsingle flsqrt fltan fltruncate flvector
        flvector-copy flvector-length flvector-ref flvector-set! flvector? for*/flvector for/flvector in-flvector
        make-flrectangular make-flvector make-shared-flvector shared-flvector)
