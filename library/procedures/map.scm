;;; Walking lists with a procedure. Here and in every other file of procedures, no result is built
;;; by mutation, so a continuation captured in a callback can be resumed any number of times.

(define map
  (case-lambda
    ((f items)
     (%check-list 'map items)
     (let loop ((items items))
       (if (null? items) '() (cons (f (car items)) (loop (cdr items))))))
    ((f lefts rights)
     (if (not (and (list? lefts) (list? rights))) (%check-lists 'map (list lefts rights)))
     (let loop ((lefts lefts) (rights rights))
       (if (and (pair? lefts) (pair? rights))
           (cons (f (car lefts) (car rights)) (loop (cdr lefts) (cdr rights)))
           '())))
    ((f items . more) (map (%spread f) (%rows 'map items more)))))

(define map-in-order map)
(define map! map)

(define for-each
  (case-lambda
    ((f items)
     (%check-list 'for-each items)
     (let loop ((items items))
       (unless (null? items)
         (f (car items))
         (loop (cdr items)))))
    ((f items . more) (for-each (%spread f) (%rows 'for-each items more)))))

;; The lists of the first items, of the second items and so on, as far as the shortest list goes.
(define (%rows who items more)
  (%check-lists who (cons items more))
  (let loop ((lists (cons items more)))
    (if (memq '() lists) '() (cons (map car lists) (loop (map cdr lists))))))

(define (%spread f)
  (lambda (row) (apply f row)))

(define (zip items . more)
  (%rows 'zip items more))

(define append-map
  (case-lambda
    ((f items)
     (%check-list 'append-map items)
     (let loop ((items items))
       (if (null? items) '() (append (f (car items)) (loop (cdr items))))))
    ((f items . more) (append-map (%spread f) (%rows 'append-map items more)))))

(define filter-map
  (case-lambda
    ((f items)
     (%check-list 'filter-map items)
     (filter (lambda (result) result) (map f items)))
    ((f items . more) (filter-map (%spread f) (%rows 'filter-map items more)))))

(define (build-list count f)
  (%check-natural 'build-list count)
  (let loop ((index 0))
    (if (= index count) '() (cons (f index) (loop (+ index 1))))))

(define list-tabulate build-list)

;;; Folds. The accumulator is the last argument, except in `fold-left`.

(define fold (%folding-from-left fold))
(define foldl (%folding-from-left foldl))
(define fold-right (%folding-from-right fold-right))
(define foldr (%folding-from-right foldr))

(define-syntax-rule (%folding-from-left name)
  (case-lambda
    ((f result items)
     (%check-list 'name items)
     (let loop ((result result) (items items))
       (if (null? items) result (loop (f (car items) result) (cdr items)))))
    ((f result items . more) (name (%spread-before f) result (%rows 'name items more)))))

(define-syntax-rule (%folding-from-right name)
  (case-lambda
    ((f result items)
     (%check-list 'name items)
     (let loop ((items items))
       (if (null? items) result (f (car items) (loop (cdr items))))))
    ((f result items . more) (name (%spread-before f) result (%rows 'name items more)))))

(define (%spread-before f)
  (lambda (row result) (apply f (append row (list result)))))

(define fold-left
  (case-lambda
    ((f result items)
     (%check-list 'fold-left items)
     (fold (lambda (item result) (f result item)) result items))
    ((f result items . more)
     (fold (lambda (row result) (apply f result row)) result (%rows 'fold-left items more)))))

(define (reduce f default items)
  (%check-list 'reduce items)
  (if (null? items) default (fold f (car items) (cdr items))))

(define (reduce-left f default items)
  (%check-list 'reduce-left items)
  (if (null? items) default (fold-left f (car items) (cdr items))))

(define (reduce-right f default items)
  (%check-list 'reduce-right items)
  (reduce f default (reverse items)))

(define unfold
  (case-lambda
    ((stop? item next seed) (unfold stop? item next seed (lambda (seed) '())))
    ((stop? item next seed tail)
     (let loop ((seed seed))
       (if (stop? seed) (tail seed) (cons (item seed) (loop (next seed))))))))
