;;; Lisp's side of the protocol in docs/protocol.md: answers with one of a user's functions. A board is UCLA's: a list of
;;; rows of the codes 0 to 6.

(in-package :puzzlescope)

(defvar *calls* 0)

(defconstant +calls-before-compiling+ 400
  "CLISP interprets what it loads. Compiling takes a few tenths of a second, which a short search would not win back.")

(defun scenery ()
  (let ((cells (make-array (* (parse-integer (fact "width")) (parse-integer (fact "height"))) :initial-element 0)))
    (loop for (name code) in '(("walls" 1) ("storage" 4))
          do (loop with text = (fact name) and at = 0
                   do (multiple-value-bind (cell end) (parse-integer text :start at :junk-allowed t)
                        (unless cell (return))
                        (setf (svref cells cell) code at end))))
    cells))

(defun make-board (line scenery width)
  (let ((cells (copy-seq scenery)))
    (destructuring-bind (keeper &rest boxes) (numbers line)
      (setf (svref cells keeper) (if (= (svref cells keeper) 4) 6 3))
      (dolist (box boxes)
        (setf (svref cells box) (if (= (svref cells box) 4) 5 2))))
    (loop for first from 0 below (length cells) by width
          collect (coerce (subseq cells first (+ first width)) 'list))))

(defun number-text (value)
  (cond ((> (abs value) most-positive-double-float) (if (plusp value) "inf" "-inf"))
        ((integerp value) (format nil "~D" value))
        (t (let ((*read-default-float-format* 'double-float))
             (format nil "~S" (coerce value 'double-float))))))

(defun write-value (value heuristic board)
  (cond ((typep value 'condition)
         (write-line (condition-line value heuristic board) *answers*))
        ((not (realp value))
         (fail (line-of heuristic) "~(~A~) returned ~S, which is not a number" heuristic value))
        (t (write-line (number-text value) *answers*))))

(defun answer (count heuristic scenery width)
  (let* ((boards (loop repeat count collect (make-board (read-line *questions*) scenery width)))
         (began (get-internal-real-time))
         (results (loop for board in boards
                        collect (handler-case (funcall heuristic board)
                                  (serious-condition (condition) condition))))
         (seconds (/ (- (get-internal-real-time) began) internal-time-units-per-second)))
    (loop for value in results for board in boards do (write-value value heuristic board))
    (format *answers* "done ~,6F~%" seconds)))

(defun compile-all (&rest more)
  (declare (ignorable more))
  (setq *calls* +calls-before-compiling+)
  #+clisp
  (let ((*error-output* (make-broadcast-stream)) (*standard-output* (make-broadcast-stream)))
    (dolist (name (append '(numbers make-board number-text write-value answer) more (mapcar #'car *defined*)))
      (ignore-errors (compile name)))))

(defun flush ()
  (finish-output *error-output*)
  (finish-output *answers*))

(defun answer-batch (count heuristic scenery)
  (when (and (< *calls* +calls-before-compiling+) (>= (incf *calls* count) +calls-before-compiling+))
    (compile-all))
  (answer count heuristic scenery (parse-integer (fact "width"))))

(defun read-facts ()
  (setq *facts* nil)
  (loop for line = (read-line *questions*) until (string= line "load")
        do (let ((space (or (position #\Space line) (length line))))
             (push (cons (subseq line 0 space) (string-left-trim " " (subseq line space))) *facts*))))

(defun next-request ()
  (flush)
  (read-line *questions* nil))

(defun answer-heuristic ()
  (cond ((string/= (fact "kind") "sokoban")
         (fail 0 "a Lisp heuristic is given UCLA's Sokoban boards, and this level is of the kind ~A" (fact "kind")))
        ((not (load-file (fact "file"))))
        ((not (user-function (fact "function")))
         (fail 0 "there is no function ~A; the file has ~(~{~A~^, ~}~)"
               (fact "function") (reverse (mapcar #'car *defined*))))
        (t (write-line "ready" *answers*)
           (loop with scenery = (scenery) and heuristic = (user-function (fact "function"))
                 for request = (next-request) while request
                 do (answer-batch (parse-integer request :start 4) heuristic scenery)))))

(defun serve (answer-requests)
  "Keeps the protocol's streams to ourselves. The user's code reads nothing, and prints to standard error."
  #+sbcl (setf sb-ext:*default-external-format* :latin-1 sb-alien::*default-c-string-external-format* :latin-1)
  (let* ((*questions* #+sbcl (sb-sys:make-fd-stream 0 :input t :external-format :latin-1)
                      #-sbcl (ext:make-stream :input :buffered t))
         (*answers* #+sbcl (sb-sys:make-fd-stream 1 :output t :buffering :full :external-format :latin-1)
                    #-sbcl (ext:make-stream :output :buffered t))
         (*standard-input* (make-string-input-stream ""))
         (*standard-output* *error-output*)
         (*trace-output* *error-output*)
         (*terminal-io* (make-two-way-stream *standard-input* *error-output*))
         (*query-io* *terminal-io*)
         (*debug-io* *terminal-io*)
         (*package* (find-package :common-lisp-user)))
    (write-line "puzzlescope-heuristic/1" *answers*)
    (flush)
    (read-facts)
    (enter-folder (fact "file"))
    ;; The skeleton sets its globals without declaring them, and SBCL would warn of each use.
    (handler-bind ((warning #'muffle-warning) #+sbcl (sb-ext:compiler-note #'muffle-warning))
      (funcall answer-requests))
    (flush)))
