;; a b c
;;     d
;;     e
;;     f
(define (problem bend)
  (:domain sokoban-sequential)
  (:objects dir-down dir-left dir-right dir-up - direction
            keeper - player  s - stone  a b c d e f - location)
  (:init
    (IS-GOAL e) (IS-NONGOAL a)
    (MOVE-DIR a b dir-right) (MOVE-DIR b a dir-left)
    (MOVE-DIR b c dir-right) (MOVE-DIR c b dir-left)
    (MOVE-DIR c d dir-down) (MOVE-DIR d c dir-up)
    (MOVE-DIR d e dir-down) (MOVE-DIR e d dir-up)
    (MOVE-DIR e f dir-down) (MOVE-DIR f e dir-up)
    (at keeper a) (at s d)
    (clear b) (clear c) (clear e) (clear f)
    (= (total-cost) 0))
  (:goal (and (at-goal s)))
  (:metric minimize (total-cost)))
