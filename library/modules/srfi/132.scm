;;; SRFI 132: sorting.

(export list-delete-neighbor-dups list-delete-neighbor-dups! list-merge list-merge! list-sort list-sort! list-sorted?
        list-stable-sort list-stable-sort! vector-delete-neighbor-dups vector-delete-neighbor-dups! vector-find-median
        vector-find-median! vector-merge vector-merge! vector-select! vector-separate! vector-sort vector-sort! vector-sorted?
        vector-stable-sort vector-stable-sort!)

(define (list-sorted? less? items) (or (null? items) (not (any less? (cdr items) items))))
(define (vector-sorted? less? items . range) (list-sorted? less? (apply vector->list items range)))
(define (list-sort less? items) (%check-list 'list-sort items) (%sort-list items less?))
(define (vector-sort less? items . range) (list->vector (%sort-list (apply vector->list items range) less?)))
(define (vector-sort! less? items . range) (vector-copy! items (if (pair? range) (car range) 0) (apply vector-sort less? items range)))
(define (list-merge less? lefts rights) (merge lefts rights less?))
(define (vector-merge less? lefts rights) (list->vector (merge (vector->list lefts) (vector->list rights) less?)))

(define (list-delete-neighbor-dups same? items)
  (reverse (fold (lambda (item kept) (if (and (pair? kept) (same? (car kept) item)) kept (cons item kept))) '() items)))

(define (vector-delete-neighbor-dups same? items . range)
  (list->vector (list-delete-neighbor-dups same? (apply vector->list items range))))

(define list-stable-sort list-sort)
(define list-sort! list-sort)
(define list-stable-sort! list-sort)
(define vector-stable-sort vector-sort)
(define vector-stable-sort! vector-sort!)
(define list-merge! list-merge)
(define list-delete-neighbor-dups! list-delete-neighbor-dups)
