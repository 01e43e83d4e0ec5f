;;; racket/list.

(import (racket base))

(export add-between append* append-map argmax argmin cartesian-product check-duplicates combinations cons? count drop
        drop-common-prefix drop-right dropf dropf-right eighth empty empty? fifth filter-map filter-not first flatten fourth
        group-by in-combinations in-permutations inclusive-range index-of index-where indexes-of indexes-where last last-pair
        list-prefix? list-set list-update make-list ninth partition permutations range remf remf* remove-duplicates rest second
        seventh shuffle sixth split-at split-at-right split-common-prefix splitf-at splitf-at-right take take-common-prefix
        take-right takef takef-right tenth third)

(define append-map (%with-equal-lengths append-map %shared-append-map f))
(define filter-map (%with-equal-lengths filter-map %shared-filter-map f))
(define count (%with-equal-lengths count %shared-count test))

(define (index-of items x [same? equal?]) (%shared-index-of items x same?))
(define (indexes-of items x [same? equal?]) (indexes-where items (lambda (item) (same? item x))))
(define (indexes-where items wanted?) (for/list ((item (in-list items)) (index (in-naturals)) #:when (wanted? item)) index))

(define (remf unwanted? items) (remove #f items (lambda (ignored item) (unwanted? item))))
(define remf* filter-not)

(define (%pair-count items) (do ((rest items (cdr rest)) (count 0 (+ count 1))) ((not (pair? rest)) count)))
(define (take-right items count) (list-tail items (- (%pair-count items) count)))
(define (drop-right items count) (take items (- (%pair-count items) count)))
(define (split-at-right items count) (split-at items (- (%pair-count items) count)))

(define (splitf-at items keep?)
  (let next ((rest items) (front '()))
    (if (and (pair? rest) (keep? (car rest))) (next (cdr rest) (cons (car rest) front)) (values (reverse front) rest))))

(define (takef items keep?) (receive (front back) (splitf-at items keep?) front))
(define (dropf items drop?) (receive (front back) (splitf-at items drop?) back))
(define (splitf-at-right items keep?) (split-at-right items (length (takef (reverse (drop-right items 0)) keep?))))
(define (takef-right items keep?) (receive (front back) (splitf-at-right items keep?) back))
(define (dropf-right items drop?) (receive (front back) (splitf-at-right items drop?) front))

(define (split-common-prefix lefts rights [same? equal?])
  (let next ((lefts lefts) (rights rights) (common '()))
    (if (and (pair? lefts) (pair? rights) (same? (car lefts) (car rights)))
        (next (cdr lefts) (cdr rights) (cons (car lefts) common))
        (values (reverse common) lefts rights))))

(define (take-common-prefix one other [same? equal?]) (receive (common a b) (split-common-prefix one other same?) common))
(define (drop-common-prefix one other [same? equal?]) (receive (common a b) (split-common-prefix one other same?) (values a b)))
(define (list-prefix? start items [same? equal?]) (receive (common a b) (split-common-prefix start items same?) (null? a)))

(define (add-between items separator #:before-last [before-last separator])
  (let ((joined (%shared-add-between items separator)))
    (if (< (length joined) 3) joined (list-set joined (- (length joined) 2) before-last))))

;; A procedure that gives the box of the first key that it was given that is the same. It takes constant
;; time under the three usual equivalences, and else linear time.
(define (%classifier same?)
  (let ((table (cond ((eq? same? equal?) (make-hash)) ((memq same? (list eq? eqv?)) (make-hasheqv)) (else #f)))
        (seen '()))
    (lambda (key)
      (cond (table (hash-ref! table key (lambda () (box '()))))
            ((find (lambda (entry) (same? (car entry) key)) seen) => cdr)
            (else (set! seen (acons key (box '()) seen)) (cdar seen))))))

;; Adds an item to its class, and tells whether it is the first.
(define (%joins-first? class item)
  (set-box! class (cons item (unbox class)))
  (null? (cdr (unbox class))))

(define (remove-duplicates items [same? equal?] #:key [key #f])
  (let ((class-of (%classifier same?)))
    (filter (lambda (item) (%joins-first? (class-of (if key (key item) item)) item)) items)))

(define (check-duplicates items [same? equal?] #:key [key values] #:default [default #f])
  (let* ((class-of (%classifier same?))
         (rest (memf (lambda (item) (not (%joins-first? (class-of (key item)) item))) items)))
    (cond (rest (car rest)) ((procedure? default) (default)) (else default))))

(define (group-by key items [same? equal?])
  (let* ((keys (map key items))
         (class-of (%classifier same?))
         (classes (filter-map (lambda (key item) (let ((class (class-of key))) (and (%joins-first? class item) class))) keys items)))
    (map (lambda (class) (reverse (unbox class))) classes)))

(define in-combinations combinations)
(define in-permutations permutations)

(define (combinations items [size #f])
  (if size (%shared-combinations items size) (%shared-combinations items)))
