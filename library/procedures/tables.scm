;;; Hash tables. Their entries are in a tree: a list of pairs (key . value), or a vector of trees.
;;;
;;; In a mutable table the tree is one vector of buckets. In an immutable one it is a trie on the
;;; digits of the hash, in which the keys of one list all have the same hash.

(define %table-type (%make-record-type 'hash '(tree count kind hash same?) 'table))

;; The kind is `immutable`, `mutable`, or `lenient`: mutable, and `hash-ref` behaves as Guile's.
(define-syntax-rule (%table tree count kind hash same?) (%record %table-type tree count kind hash same?))
(define-syntax-rule (%table-tree table) (%record-ref table 0))
(define-syntax-rule (%table-count table) (%record-ref table 1))
(define-syntax-rule (%table-kind table) (%record-ref table 2))
(define-syntax-rule (%table-hash table) (%record-ref table 3))
(define-syntax-rule (%table-same? table) (%record-ref table 4))

(define (hash? x) (%record? x %table-type))

(define-syntax-rule (%check-table who table)
  (%check who hash? "a hash table" table))

(define (%check-mutable who table)
  (if (not (and (hash? table) (not (eq? (%table-kind table) 'immutable))))
      (%wrong-type who "a mutable hash table" table)))

(define (%check-immutable who table)
  (if (not (and (hash? table) (eq? (%table-kind table) 'immutable)))
      (%wrong-type who "an immutable hash table" table)))

(define (%make-table kind hash same?)
  (%table (if (eq? kind 'immutable) '() (make-vector 7 '())) 0 kind hash same?))

;; The pair of a key and its value, or #f.
(define (%table-entry who table key)
  (%check-table who table)
  (let descend ((tree (%table-tree table)) (code ((%table-hash table) key)))
    (if (vector? tree)
        (descend (vector-ref tree (remainder code (vector-length tree))) (quotient code (vector-length tree)))
        (%bucket-entry tree key (%table-same? table)))))

(define (%bucket-entry bucket key same?)
  (cond ((null? bucket) #f)
        ((same? key (caar bucket)) (car bucket))
        (else (%bucket-entry (cdr bucket) key same?))))

;; The table's own pairs, in a fresh list.
(define (%table-entries who table)
  (%check-table who table)
  (let walk ((tree (%table-tree table)) (after '()))
    (if (vector? tree) (fold-right walk after (vector->list tree)) (append tree after))))

;;; Changing a mutable table.

(define (%table-store! who table key value)
  (%check-mutable who table)
  (let ((entry (%table-entry who table key)))
    (cond (entry (set-cdr! entry value))
          (else (if (> (%table-count table) (vector-length (%table-tree table))) (%table-grow! table))
                (%table-link! table (cons key value))
                (%record-set! table 1 (+ (%table-count table) 1))))))

(define (%bucket-index table key)
  (remainder ((%table-hash table) key) (vector-length (%table-tree table))))

(define (%table-link! table entry)
  (let ((index (%bucket-index table (car entry))))
    (vector-set! (%table-tree table) index (cons entry (vector-ref (%table-tree table) index)))))

(define (%table-grow! table)
  (let ((old (%table-tree table)))
    (%record-set! table 0 (make-vector (+ (* 2 (vector-length old)) 1) '()))
    (vector-for-each (lambda (bucket) (for-each (lambda (entry) (%table-link! table entry)) bucket)) old)))

(define (%table-delete! who table key)
  (%check-mutable who table)
  (let ((entry (%table-entry who table key))
        (index (%bucket-index table key)))
    (when entry
      (vector-set! (%table-tree table) index (remq entry (vector-ref (%table-tree table) index)))
      (%record-set! table 1 (- (%table-count table) 1)))))

(define (hash-clear! table)
  (%check-mutable 'hash-clear! table)
  (%record-set! table 0 (make-vector 7 '()))
  (%record-set! table 1 0))

;;; Making an immutable table from another.

;; Like the table, but with `change` applied to the list where the key belongs.
(define (%table-with table key difference change)
  (let* ((hash (%table-hash table))
         (code (hash key)))
    (define (digit code scale) (remainder (quotient code scale) 8))
    (define (descend tree scale)
      (cond ((vector? tree)
             (let ((copy (vector-copy tree)) (index (digit code scale)))
               (vector-set! copy index (descend (vector-ref tree index) (* scale 8)))
               copy))
            ((or (null? tree) (= (hash (caar tree)) code)) (change tree))
            (else (let ((node (make-vector 8 '())))
                    (vector-set! node (digit (hash (caar tree)) scale) tree)
                    (descend node scale)))))
    (%table (descend (%table-tree table) 1) (+ (%table-count table) difference) 'immutable hash (%table-same? table))))

(define (hash-set table key value)
  (%check-immutable 'hash-set table)
  (let ((entry (%table-entry 'hash-set table key)))
    (%table-with table key (if entry 0 1) (lambda (bucket) (cons (cons key value) (remq entry bucket))))))

(define (hash-remove table key)
  (%check-immutable 'hash-remove table)
  (let ((entry (%table-entry 'hash-remove table key)))
    (if entry (%table-with table key -1 (lambda (bucket) (remq entry bucket))) table)))
