;;; racket/flonum.

(export ->fl fl* fl+ fl- fl->exact-integer fl/ fl< fl<= fl= fl> fl>= flabs flacos flasin flatan flceiling flcos flexp flexpt
        flfloor flimag-part fllog flmax flmin flrandom flreal-part flround flsin flsingle flsqrt fltan fltruncate flvector
        flvector-copy flvector-length flvector-ref flvector-set! flvector? for*/flvector for/flvector in-flvector
        make-flrectangular make-flvector make-shared-flvector shared-flvector)

(define fl+ +)
(define fl- -)
(define fl* *)
(define fl/ /)
(define flabs abs)
(define fl= =)
(define fl< <)
(define fl> >)
(define fl<= <=)
(define fl>= >=)
(define flmin min)
(define flmax max)
(define flround round)
(define flfloor floor)
(define flceiling ceiling)
(define fltruncate truncate)
(define flsin sin)
(define flcos cos)
(define fltan tan)
(define flatan atan)
(define flexp exp)
(define ->fl inexact)
(define fl->exact-integer exact)
(define (flsqrt x) (if (< x 0) +nan.0 (sqrt x)))
(define (fllog x) (if (< x 0) +nan.0 (log x)))
