;;; Hash tables under the names of Racket, Guile, SRFI 69, Gauche and R6RS.

;;; Racket.

(define (%table-of who kind hash same? entries)
  (%check-alist who entries)
  (%with-entries (%make-table kind hash same?) %table-type entries))

(define make-hash
  (case-lambda
    (() (%make-table 'mutable %equal-hash equal?))
    ((entries) (%table-of 'make-hash 'mutable %equal-hash equal? entries))))

(define make-hasheqv
  (case-lambda
    (() (%make-table 'mutable %eqv-hash eqv?))
    ((entries) (%table-of 'make-hasheqv 'mutable %eqv-hash eqv? entries))))

(define make-immutable-hash
  (case-lambda
    (() (%make-table 'immutable %equal-hash equal?))
    ((entries) (%table-of 'make-immutable-hash 'immutable %equal-hash equal? entries))))

(define (hash . items) (make-immutable-hash (%paired 'hash items)))
(define (hasheqv . items) (%table-of 'hasheqv 'immutable %eqv-hash eqv? (%paired 'hasheqv items)))

(define (%paired who items)
  (cond ((null? items) '())
        ((null? (cdr items)) (%wrong-type who "a value after each key" (car items)))
        (else (acons (car items) (cadr items) (%paired who (cddr items))))))

(define hasheq hasheqv)
(define make-hasheq make-hasheqv)
(define make-weak-hash make-hash)
(define make-weak-hasheq make-hasheqv)

(define (%missing-key who key) (%wrong-type who "a key that is in the table" key))

(define hash-ref
  (case-lambda
    ((table key)
     (cond ((%table-entry 'hash-ref table key) => cdr)
           ((eq? (%table-kind table) 'lenient) #f)
           (else (%missing-key 'hash-ref key))))
    ((table key default)
     (cond ((%table-entry 'hash-ref table key) => cdr)
           ((and (procedure? default) (not (eq? (%table-kind table) 'lenient))) (default))
           (else default)))))

;; Guile's gives the value.
(define (hash-set! table key value)
  (%table-store! 'hash-set! table key value)
  (if (eq? (%table-kind table) 'lenient) value))

(define (hash-remove! table key) (%table-delete! 'hash-remove! table key))
(define (hash-has-key? table key) (and (%table-entry 'hash-has-key? table key) #t))

(define (hash-ref! table key default)
  (if (not (hash-has-key? table key)) (hash-set! table key (hash-ref table key default)))
  (hash-ref table key))

;; A default that is a procedure is called.
(define (%table-value who table key default)
  (cond ((%table-entry who table key) => cdr)
        ((procedure? default) (default))
        (else default)))

(define hash-update!
  (case-lambda
    ((table key f) (hash-update! table key f (lambda () (%missing-key 'hash-update! key))))
    ((table key f default)
     (%check-mutable 'hash-update! table)
     (%store! table key (f (%table-value 'hash-update! table key default))))))

(define hash-update
  (case-lambda
    ((table key f) (hash-set table key (f (hash-ref table key))))
    ((table key f default) (hash-set table key (f (hash-ref table key default))))))

(define hash-count
  (case-lambda
    ((table) (%table-size 'hash-count table))
    ((test table) (count identity (hash-map table test)))))

(define (hash-empty? table) (= (hash-count table) 0))
(define (hash-keys table) (map car (%table-entries 'hash-keys table)))
(define (hash-values table) (map cdr (%table-entries 'hash-values table)))
(define (hash->list table) (hash-map table cons))

(define (hash-map table f)
  (map (lambda (entry) (f (car entry) (cdr entry))) (%table-entries 'hash-map table)))

;; Guile takes the procedure first.
(define (hash-for-each table f)
  (if (and (procedure? table) (hash? f))
      (hash-for-each f table)
      (for-each (lambda (entry) (f (car entry) (cdr entry))) (%table-entries 'hash-for-each table))))

(define (hash-copy table)
  (%check-table 'hash-copy table)
  (let ((copy (%make-table (if (eq? (%table-kind table) 'lenient) 'lenient 'mutable) (%table-hash table) (%table-same? table))))
    (%with-entries copy %table-type (%all-entries table))))

;;; Guile.

;; The argument is Guile's size, SRFI 69's equivalence, or Gauche's name for one.
(define make-hash-table
  (case-lambda
    (() (%make-table 'lenient %equal-hash equal?))
    ((same?)
     (cond ((memq same? (list eq? eqv? 'eq? 'eqv?)) (%make-table 'lenient %eqv-hash eqv?))
           ((eq? same? string-ci=?) (make-hash-table same? string-ci-hash))
           ((procedure? same?) (%make-table 'lenient %equal-hash same?))
           (else (make-hash-table))))
    ((same? hash) (%make-table 'lenient (lambda (key) (abs (hash key))) same?))))

;; In Guile the operation chooses the equivalence. A key that `equal?` looks into goes to the twin.
(define (%by-identity who table key)
  (%check-mutable who table)
  (cond ((or (symbol? key) (number? key) (char? key) (eq? (%table-same? table) eqv?)) table)
        ((%table-twin table))
        (else (%record-set! table 7 (%make-table 'lenient %eqv-hash eqv?)) (%table-twin table))))

(define (hashq-set! table key value) (hash-set! (%by-identity 'hashq-set! table key) key value))
(define (hashq-remove! table key) (hash-remove! (%by-identity 'hashq-remove! table key) key))

(define hashq-ref
  (case-lambda
    ((table key) (hashq-ref table key #f))
    ((table key default) (hash-table-ref/default (%by-identity 'hashq-ref table key) key default))))

(define hashv-set! hashq-set!)
(define hashv-ref hashq-ref)
(define hashv-remove! hashq-remove!)
(define (hash-map->list f table) (hash-map table f))

(define (hash-fold f result table)
  (fold (lambda (entry result) (f (car entry) (cdr entry) result)) result (%table-entries 'hash-fold table)))

;;; SRFI 69 and Gauche.

(define hash-table-ref
  (case-lambda
    ((table key) (hash-table-ref table key (lambda () (%missing-key 'hash-table-ref key))))
    ((table key absent) (cond ((%table-entry 'hash-table-ref table key) => cdr) (else (absent))))))

(define (hash-table-ref/default table key default)
  (cond ((%table-entry 'hash-table-ref/default table key) => cdr) (else default)))

(define hash-table-get
  (case-lambda
    ((table key) (hash-table-ref table key))
    ((table key default) (hash-table-ref/default table key default))))

;; The default is SRFI 69's thunk, or Gauche's value.
(define hash-table-update! hash-update!)

(define (hash-table-update!/default table key f default)
  (%table-store! 'hash-table-update!/default table key (f (hash-table-ref/default table key default))))

(define (hash-table-push! table key item)
  (hash-table-update!/default table key (lambda (items) (cons item items)) '()))

(define (alist->hash-table entries)
  (%table-of 'alist->hash-table 'lenient %equal-hash equal? (reverse entries)))

(define (hash-table-fold table f result) (hash-fold f result table))
(define hash-table? hash?)
(define (hash-table-set! table key value) (%table-store! 'hash-table-set! table key value))
(define hash-table-put! hash-table-set!)
(define hash-table-delete! hash-remove!)
(define hash-table-clear! hash-clear!)
(define hash-table-exists? hash-has-key?)
(define hash-table-contains? hash-has-key?)
(define hash-table-size hash-count)
(define hash-table-count hash-count)
(define hash-table-num-entries hash-count)
(define hash-table-empty? hash-empty?)
(define hash-table-keys hash-keys)
(define hash-table-values hash-values)
(define hash-table->alist hash->list)
(define hash-table-walk hash-for-each)
(define hash-table-for-each hash-for-each)
(define hash-table-map hash-map)
(define hash-table-copy hash-copy)
(define make-equal-hash-table make-hash)
(define make-strong-eqv-hash-table make-hasheqv)
(define equal-hash %equal-hash)
(define equal-hash-code %equal-hash)
(define string-hash %equal-hash)
(define symbol-hash %eqv-hash)
(define (string-ci-hash text) (%equal-hash (string-foldcase text)))

;;; R6RS.

(define (make-hashtable hash same?) (make-hash-table same? hash))
(define make-eq-hashtable make-hasheqv)
(define make-eqv-hashtable make-hasheqv)
(define hashtable? hash?)
(define hashtable-ref hash-table-ref/default)
(define hashtable-set! hash-table-set!)
(define hashtable-delete! hash-remove!)
(define hashtable-contains? hash-has-key?)
(define hashtable-update! hash-table-update!/default)
(define hashtable-size hash-count)
(define (hashtable-keys table) (list->vector (hash-keys table)))

;;; Literals.

(define (%hash-literal name entries)
  (%check-alist name entries)
  (%with-entries (if (eq? name 'hash)
                     (%empty-table %table-type name #t 'immutable %equal-hash equal?)
                     (%empty-table %table-type name #t 'immutable %eqv-hash eqv?))
                 %table-type
                 entries))

;; No handler can take this for a failure of the program's own.
(define (%unsupported-literal text)
  (%uncaught (%make-error 'error (string-append "the literal " text " is unsupported") '())))
