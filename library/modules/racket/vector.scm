;;; racket/vector.

(import (racket base))

(export vector-append vector-argmax vector-argmin vector-copy vector-count vector-drop vector-drop-right vector-empty?
        vector-filter vector-filter-not vector-map vector-map! vector-member vector-memq vector-memv vector-set*! vector-sort
        vector-sort! vector-split-at vector-split-at-right vector-take vector-take-right)

(define (vector-map! f items . more)
  (apply %shared-vector-map! f items more)
  items)

(define (vector-count test . vectors) (apply count test (map vector->list vectors)))
(define (vector-filter-not drop? items) (vector-filter (negate drop?) items))
(define (vector-member x items) (%shared-index-of (vector->list items) x equal?))
(define (vector-memq x items) (%shared-index-of (vector->list items) x eq?))
(define (vector-memv x items) (%shared-index-of (vector->list items) x eqv?))
(define (vector-argmin measure items) (argmin measure (vector->list items)))
(define (vector-argmax measure items) (argmax measure (vector->list items)))
(define (vector-take-right items count) (vector-drop items (- (vector-length items) count)))
(define (vector-drop-right items count) (vector-take items (- (vector-length items) count)))
(define (vector-split-at items count) (values (vector-take items count) (vector-drop items count)))
(define (vector-split-at-right items count) (vector-split-at items (- (vector-length items) count)))

(define (vector-set*! items . changes)
  (for-each (lambda (change) (vector-set! items (car change) (cdr change))) (%paired 'vector-set*! changes)))

(define (vector-sort items less? [start 0] [end (vector-length items)] #:key [key #f] #:cache-keys? [cache? #f])
  (list->vector (sort (vector->list items start end) less? #:key key #:cache-keys? cache?)))

(define (vector-sort! items less? [start 0] [end (vector-length items)] #:key [key #f] #:cache-keys? [cache? #f])
  (vector-copy! items start (vector-sort items less? start end #:key key #:cache-keys? cache?)))
