;;; For a module, which its host calls. These come before any other definition of the same name.

;;; A procedure that needs its continuation reaches the host as an ordinary one, which runs inside a
;;; prompt of its own. The module's own calls find the translated procedure again.

(define %asked #f)
(define %answer #f)

;; A host that cannot attach one procedure to another is asked, by calling it with %asked set.
(define %export
  (%by-host
   (guile
    (lambda (translated)
      ((@ (guile) make-struct/no-tail) %exported (%entry translated) translated)))
   (racket (lambda (translated) (%exported (%entry translated) translated)))
   (else
    (lambda (translated)
      (define enter (%entry translated))
      (define (exported . arguments)
        (if (eq? %asked exported)
            (begin (set! %asked #f) (set! %answer translated) %export)
            (apply enter arguments)))
      exported))))

(define (%entry translated)
  (lambda arguments (%spread-values (%enter translated arguments))))

(define %exported
  (%by-host
   (guile
    ((@ (guile) make-struct/no-tail) (@ (guile) <applicable-struct-vtable>) ((@ (guile) make-struct-layout) "pwpw")))
   (racket (lambda (entry translated) (impersonate-procedure entry #f (car %translation) translated)))))

(define %translation
  (%by-host (racket (call-with-values (lambda () (make-impersonator-property 'translation)) list))))

;; The translated procedure that one of %export's carries, if the host can tell; or else #f.
(define (%translated f)
  (%by-host
   (guile
    (and ((@ (guile) struct?) f) (eq? ((@ (guile) struct-vtable) f) %exported) ((@ (guile) struct-ref) f 1)))
   (racket (and ((cadr %translation) f) ((caddr %translation) f)))
   (else #f)))

;; Any procedure, as a translated one. The program says how many arguments follow a procedure's own.
(define (%cps f)
  (or (%translated f)
      (lambda all
        (let* ((tail (%last-items all %contexts))
               (value (%gather-values (lambda () (set! %asked f) (apply f (%items-before all tail))))))
          (if (eq? value %export) (apply %answer all) (apply (car tail) value (cdr tail)))))))

;;; The module's multiple values travel as one object, and the host's do not.

(define (%spread-values v)
  (if (and (pair? v) (eq? (car v) %several)) (apply values (cdr v)) v))

(define (%gather-values thunk)
  (call-with-values thunk %values))

;;; The host may leave the module's code by an exception or a jump of its own.

(define (%restoring thunk)
  (let ((other %lc))
    (define (swap!) (let ((own %lc)) (set! %lc other) (set! other own)))
    (dynamic-wind swap! thunk swap!)))

;;; An error object crosses as the host's own exception. One that comes back is the same again.

(define %crossed (cons #f #f))
(define %leaving #f)

(define (%for-host x)
  (cond ((not (%error-object? x)) x)
        ((eq? x (car %crossed)) (cdr %crossed))
        (else
         (let* ((message (%error-object-message x))
                (irritants (%error-object-irritants x))
                (raised (cond ((string? message) (%host-error message irritants))
                              ((and (symbol? message) (pair? irritants) (string? (car irritants)))
                               (%host-error (string-append (symbol->string message) ": " (car irritants))
                                            (cdr irritants)))
                              (else (%host-error "error" (cons message irritants))))))
           (set! %crossed (cons x raised))
           raised))))

;; What the module's own handlers have let through goes on to the host, after its after thunks.
(define (%from-host raised)
  (cond ((and %leaving (eq? raised (car %leaving))) (set! %leaving #f) (%leave-winders) (%host-raise raised))
        ((eq? raised (cdr %crossed)) (car %crossed))
        (else (set! %crossed (cons (%as-error-object raised) raised)) (car %crossed))))

(define (%throw x)
  (set! %leaving #f)
  (%host-raise (%for-host x)))

(define (%uncaught x)
  (set! %leaving (list (%for-host x)))
  (%host-raise (car %leaving)))

(define (%stop words culprits)
  (let ((text (lambda (word) (if (symbol? word) (symbol->string word) word))))
    (%throw (%make-error 'error (apply string-append (map text words)) culprits))))
