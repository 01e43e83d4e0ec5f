;;; (rnrs sorting), of R6RS.

(export list-sort vector-sort vector-sort!)

(define (list-sort less? items) (%check-list 'list-sort items) (%sort-list items less?))
(define (vector-sort less? items) (list->vector (%sort-list (vector->list items) less?)))
(define (vector-sort! less? items) (vector-copy! items 0 (vector-sort less? items)))
