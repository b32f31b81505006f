;;; Lisp's side of the protocol in docs/protocol.md, for CLISP and SBCL: loads a user's file, and answers with one of its
;;; functions. A board is UCLA's: a list of rows of the codes 0 to 6.

(defpackage :puzzlescope (:use :common-lisp))
(in-package :puzzlescope)

(defvar *questions*)
(defvar *answers*)
(defvar *facts* nil "The lines before `load', as (name . rest).")
(defvar *defined* nil "The user's functions, as (name . line).")

(defconstant +calls-before-compiling+ 400
  "CLISP interprets what it loads. Compiling takes a few tenths of a second, which a short search would not win back.")

(defun fact (name)
  (cdr (assoc name *facts* :test #'string=)))

(defun numbers (text &optional (start 0))
  "The numbers at the head of the text."
  (multiple-value-bind (number end) (parse-integer text :start start :junk-allowed t)
    (and number (cons number (numbers text end)))))

(defun fail (line control &rest arguments)
  (let ((cause (let ((*print-length* 12) (*print-level* 3) (*print-pretty* nil))
                 (apply #'format nil control arguments))))
    (format *answers* "error ~D~C~C~A~%" line #\Tab #\Tab
            (substitute #\Space #\Newline (string-trim '(#\Space #\Newline) cause)))))

;;; Loading

(defun form-start (text start)
  "Where the next form begins, past space and comments; NIL at the end of the text."
  (let ((at (position-if (lambda (letter) (char> letter #\Space)) text :start start)))
    (flet ((past (mark)
             (let ((end (search mark text :start2 at)))
               (and end (+ end (length mark))))))
      (loop while at
            do (let ((next (cond ((char= (char text at) #\;) (past (string #\Newline)))
                                 ((eql (mismatch "#|" text :start2 at) 2) (past "|#"))
                                 (t (return at)))))
                 (setq at (and next (position-if (lambda (letter) (char> letter #\Space)) text :start next))))))))

(defun file-text (path)
  (with-open-file (file path)
    (let* ((text (make-string (file-length file)))
           (text (subseq text 0 (read-sequence text file)))
           (byte-order-mark (map 'string #'code-char '(239 187 191))))
      (if (eql (mismatch byte-order-mark text) 3) (subseq text 3) text))))

(defun load-file (path)
  "A form at a time, so that a fault has a line. Returns whether all went well."
  (let ((line 0) (start 0) (counted 0))
    (handler-case
        (let ((text (file-text path)))
          (loop while (setq start (form-start text start))
                do (setq line (+ (max line 1) (count #\Newline text :start counted :end start))
                         counted start)
                   (multiple-value-bind (form end) (read-from-string text nil nil :start start)
                     (when (and (consp form) (eq (first form) 'defun))
                       (push (cons (second form) line) *defined*))
                     ;; A heuristic has no use for the course's search, which may not lie beside it.
                     (if (search "a-star" text :start2 start :end2 end)
                         (handler-case (eval form) (file-error () nil))
                         (eval form))
                     (setq start end)))
          t)
      (end-of-file () (fail line "a parenthesis or a string that begins here is never closed"))
      (serious-condition (condition) (fail line "~A" condition)))))

(defun find-heuristic ()
  (let ((name (find-symbol (string-upcase (fact "function")))))
    (cond ((and name (fboundp name)) name)
          (t (fail 0 "there is no function ~A; the file has ~(~{~A~^, ~}~)"
                   (fact "function") (reverse (mapcar #'car *defined*)))))))

;;; Answering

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

(defun culprit (heuristic board)
  "The innermost of the user's functions that is running when the heuristic fails on this board. Lisps differ in how
they show a backtrace, so the call is made again with each function wrapped."
  (let ((running (list heuristic))
        (originals (loop for (name) in *defined* when (symbolp name) collect (cons name (fdefinition name)))))
    (unwind-protect
         (progn
           (dolist (entry originals)
             (let ((name (car entry)) (original (cdr entry)))
               (setf (fdefinition name)
                     (lambda (&rest arguments)
                       (push name running)
                       (multiple-value-prog1 (apply original arguments) (pop running))))))
           (let ((*standard-output* (make-broadcast-stream)))
             (ignore-errors (funcall heuristic board))))
      (loop for (name . original) in originals do (setf (fdefinition name) original)))
    (first running)))

(defun line-of (name)
  (or (cdr (assoc name *defined*)) 0))

(defun write-value (value heuristic board)
  (cond ((typep value 'condition)
         (let ((name (if (typep value 'error) (culprit heuristic board) heuristic)))
           (fail (line-of name) "in ~(~A~): ~A" name value)))
        ((not (realp value))
         (fail (line-of heuristic) "~(~A~) returned ~S, which is not a number" heuristic value))
        ((> (abs value) most-positive-double-float) (write-line (if (plusp value) "inf" "-inf") *answers*))
        ((integerp value) (format *answers* "~D~%" value))
        (t (let ((*read-default-float-format* 'double-float))
             (format *answers* "~S~%" (coerce value 'double-float))))))

(defun answer (count heuristic scenery width)
  (let* ((boards (loop repeat count collect (make-board (read-line *questions*) scenery width)))
         (began (get-internal-real-time))
         (results (loop for board in boards
                        collect (handler-case (funcall heuristic board)
                                  (serious-condition (condition) condition))))
         (seconds (/ (- (get-internal-real-time) began) internal-time-units-per-second)))
    (loop for value in results for board in boards do (write-value value heuristic board))
    (format *answers* "done ~,6F~%" seconds)))

(defun compile-all ()
  #+clisp
  (let ((*error-output* (make-broadcast-stream)) (*standard-output* (make-broadcast-stream)))
    (dolist (name (list* 'numbers 'make-board 'write-value 'answer (mapcar #'car *defined*)))
      (ignore-errors (compile name)))))

(defun flush ()
  (finish-output *error-output*)
  (finish-output *answers*))

(defun answer-all (heuristic)
  (let ((scenery (scenery)) (width (parse-integer (fact "width"))) (calls 0))
    (write-line "ready" *answers*)
    (loop (flush)
          (let ((count (parse-integer (or (read-line *questions* nil) (return)) :start 4)))
            (when (and (< calls +calls-before-compiling+) (>= (incf calls count) +calls-before-compiling+))
              (compile-all))
            (answer count heuristic scenery width)))))

(defun converse ()
  (write-line "puzzlescope-heuristic/1" *answers*)
  (flush)
  (loop for line = (read-line *questions*) until (string= line "load")
        do (let ((space (or (position #\Space line) (length line))))
             (push (cons (subseq line 0 space) (string-left-trim " " (subseq line space))) *facts*)))
  (let* ((path #+sbcl (sb-ext:parse-native-namestring (fact "file")) #-sbcl (pathname (fact "file")))
         (*default-pathname-defaults* (make-pathname :name nil :type nil :version nil :defaults path)))
    #+clisp (ext:cd *default-pathname-defaults*)
    (if (string/= (fact "kind") "sokoban")
        (fail 0 "a Lisp heuristic is given UCLA's Sokoban boards, and this level is of the kind ~A" (fact "kind"))
        (let ((heuristic (and (load-file path) (find-heuristic))))
          (when heuristic (answer-all heuristic)))))
  (flush))

(defun serve ()
  "Keeps the protocol's streams to ourselves. The user's code reads nothing, and prints to standard error."
  #+sbcl (setf sb-ext:*default-external-format* :latin-1 sb-alien::*default-c-string-external-format* :latin-1)
  (let* ((*questions* #+sbcl (sb-sys:make-fd-stream 0 :input t :external-format :latin-1) #-sbcl *standard-input*)
         (*answers* #+sbcl (sb-sys:make-fd-stream 1 :output t :buffering :full :external-format :latin-1)
                    #-sbcl (ext:make-stream :output :buffered t))
         (*standard-input* (make-string-input-stream ""))
         (*standard-output* *error-output*)
         (*trace-output* *error-output*)
         (*query-io* (make-two-way-stream *standard-input* *error-output*))
         (*debug-io* *query-io*)
         (*package* (find-package :common-lisp-user)))
    ;; The skeleton sets its globals without declaring them, and SBCL would warn of each use.
    (handler-bind ((warning #'muffle-warning) #+sbcl (sb-ext:compiler-note #'muffle-warning))
      (converse))))

(serve)
