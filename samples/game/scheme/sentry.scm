;;; What a sentry does, written as if it had the game to itself. Each `suspend` ends its frame.

;; How far away the player is, along the grid.
(define-host (player-distance))
(define-host (step! dx dy))
(define-host (sound-alarm!))

(define (wait frames)
  (when (> frames 0)
    (suspend #f)
    (wait (- frames 1))))

(define (march dx dy paces)
  (cond ((= paces 0) (wait 2))
        ((< (player-distance) 4)
         (sound-alarm!)
         (wait 10)
         (march dx dy paces))
        (else (step! dx dy)
              (wait 1)
              (march dx dy (- paces 1)))))

;; Walks round a square for ever.
(define (patrol side)
  (let turn ((dx 1) (dy 0))
    (march dx dy side)
    (turn (- dy) dx)))
