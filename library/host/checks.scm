;;; For a program that can catch an error. Each check ends in `%return` or in the program's own
;;; `%failed`, so the same text serves in continuation-passing style and in direct style.

(define (%return v) (lambda (c) (c v)))

(define (%error who kind message . irritants)
  (%make-error kind (string-append (symbol->string who) ": " message) irritants))

(define (%expected what x)
  (list 'type (string-append "expected " what ", got") x))

(define (%type-error who what x)
  (apply %error who (%expected what x)))

(define (%count-of items)
  (if (null? items) "none" (string-append (number->string (length items)) ":")))

(define (%arity-error who least most arguments)
  (let ((bound (cond ((not most) "at least ")
                     ((= least most) "")
                     (else (string-append (number->string least) " to "))))
        (last (number->string (or most least)))
        (noun (if (= (or most least) 1) " argument, got " " arguments, got ")))
    (apply %error who 'arity (string-append "expected " bound last noun (%count-of arguments)) arguments)))

(define (%callable f)
  (if (procedure? f) f (lambda arguments (%failed (%type-error 'call "a procedure" f)))))

(define (%checked-apply f arguments)
  (if (list? arguments)
      (apply (%callable f) arguments)
      (%failed (%type-error 'apply "a list" arguments))))

(define-syntax %checked-lambda
  (syntax-rules ()
    ((_ who formals . body)
     (case-lambda (formals . body) (arguments (%mismatch who 'formals arguments))))))

(define (%mismatch who formals arguments)
  (do ((rest formals (cdr rest)) (least 0 (+ least 1)))
      ((not (pair? rest)) (%failed (%arity-error who least (and (null? rest) least) arguments)))))

(define %undefined (list 'undefined))

(define (%defined x name)
  (if (eq? x %undefined)
      (%failed (%make-error 'undefined "a variable is used before its definition:" (list name)))
      (%return x)))

;; A primitive as a procedure of the program. The last type is that of any further arguments.
(define (%checked who procedure minimum maximum . types)
  (lambda arguments
    (let next ((before '()) (after arguments) (types types) (count 0))
      (cond ((if (null? after) (< count minimum) (eqv? count maximum))
             (%failed (%arity-error who minimum maximum arguments)))
            ((null? after) (%outcome (apply procedure arguments)))
            (((car types) (car after) before (cdr after))
             => (lambda (complaint) (%failed (apply %error who complaint))))
            (else
             (next (cons (car after) before)
                   (cdr after)
                   (if (null? (cdr types)) types (cdr types))
                   (+ count 1)))))))

;; What `%try-NAME` returns in place of a value, for a failure that the types do not tell.
(define (%fault error-object) (cons %fault error-object))

(define (%fault? v) (and (pair? v) (eq? (car v) %fault)))
(define (%outcome v) (if (%fault? v) (%failed (cdr v)) (%return v)))

(define (%try-wrong-type who expected x) (%fault (%type-error who expected x)))

(define (%try-wrong-arity who arguments)
  (let ((count (case (length arguments)
                 ((0) "no arguments")
                 ((1) "1 argument:")
                 (else (string-append (number->string (length arguments)) " arguments:")))))
    (%fault (apply %error who 'arity (string-append "cannot be called with " count) arguments))))

(define (%try-missing-delimiter tag)
  (%fault (%make-error 'continuation "the continuation has no delimiter with the tag" (list tag))))

(define (%try-values-ref v index count)
  (let ((items (%values->list v)))
    (if (= (length items) count)
        (list-ref items index)
        (let ((expected (if (= count 1) "1 value" (string-append (number->string count) " values"))))
          (%fault (%make-error 'arity (string-append "expected " expected ", got " (%count-of items)) items))))))

(define (%try-expt base power)
  (if (and (eqv? base 0) (not (zero? power)) (not (positive? (real-part power))))
      (%fault (%error 'expt 'divide-by-zero "division by zero:" base power))
      (expt base power)))

(define (%try-log z . base)
  (define (logarithm z) (log (if (eqv? z 0) 0.0 z)))
  (cond ((null? base) (logarithm z))
        ((eqv? (car base) 1) (%fault (%error 'log 'divide-by-zero "division by zero:" z 1)))
        (else (/ (logarithm z) (* 1.0 (logarithm (car base)))))))

;; Each byte that begins a character says how many follow, and in what range the first of those is.
(define (%try-utf8->string bytes . range)
  (let next ((rest (%indices (bytevector-length bytes) range)) (owed 0) (least 128) (most 191))
    (let ((byte (and (pair? rest) (bytevector-u8-ref bytes (car rest)))))
      (cond ((and (not byte) (= owed 0)) (apply utf8->string bytes range))
            ((and byte (> owed 0) (<= least byte most)) (next (cdr rest) (- owed 1) 128 191))
            ((or (> owed 0) (<= 128 byte 193) (> byte 244)) (%fault (%type-error 'utf8->string "UTF-8" bytes)))
            (else
             (next (cdr rest)
                   (cond ((< byte 128) 0) ((< byte 224) 1) ((< byte 240) 2) (else 3))
                   (case byte ((224) 160) ((240) 144) (else 128))
                   (case byte ((237) 159) ((244) 143) (else 191))))))))

(define (%try-vector->string items . range)
  (let next ((rest (apply %vector->list-range items range)))
    (cond ((null? rest) (apply vector->string items range))
          ((char? (car rest)) (next (cdr rest)))
          (else (%fault (%type-error 'vector->string "a character" (car rest)))))))

(define (%with-file who needed procedure name)
  (if (file-exists? needed)
      (procedure name)
      (let ((message (string-append (symbol->string who) ": no such file or directory:")))
        (%fault (%make-error 'file message (list name))))))

(define (%folder-of name)
  (let last ((end (string-length name)))
    (cond ((= end 0) (if (string=? name "") name "."))
          ((char=? (string-ref name (- end 1)) #\/) (substring name 0 end))
          (else (last (- end 1))))))

(define (%try-delete-file name) (%with-file 'delete-file name delete-file name))
(define (%try-open-input-file name) (%with-file 'open-input-file name open-input-file name))

(define (%try-open-binary-input-file name)
  (%with-file 'open-binary-input-file name open-binary-input-file name))

(define (%try-open-output-file name)
  (%with-file 'open-output-file (%folder-of name) open-output-file name))

(define (%try-open-binary-output-file name)
  (%with-file 'open-binary-output-file (%folder-of name) open-binary-output-file name))
