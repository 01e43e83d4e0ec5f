;;; compatibility/mlist, of Racket.

(import (racket base))

(export list->mlist mappend mappend! massoc massq massv mfor-each mlength mlist mlist->list mlist-ref mlist-tail mlist? mlistof
        mmap mmember mmemq mmemv mreverse mreverse!)

;;; Every pair is mutable.

(define list->mlist list-copy)
(define mlist->list list-copy)
(define mappend append)
(define mappend! append!)
(define massoc assoc)
(define massq assq)
(define massv assv)
(define mfor-each for-each)
(define mlength length)
(define mlist list)
(define mlist-ref list-ref)
(define mlist-tail list-tail)
(define mlist? list?)
(define mmap map)
(define mmember member)
(define mmemq memq)
(define mmemv memv)
(define mreverse reverse)
(define mreverse! reverse!)
