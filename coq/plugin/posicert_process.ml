(* Runs `posicert answer --to coq`, from a string to a string. This file uses nothing of Coq. *)

let most_output = 1 lsl 28

let rec uninterrupted f x = try f x with Unix.Unix_error (Unix.EINTR, _, _) -> uninterrupted f x

(* Writes and reads in turn, so that no pipe fills up whatever the program does. [finish] ends its input. *)
let exchange input sink finish sources =
  let block = Bytes.create 65536 in
  let has_more (source, buffer) =
    let length = uninterrupted (Unix.read source block 0) (Bytes.length block) in
    Buffer.add_subbytes buffer block 0 length;
    if Buffer.length buffer > most_output then failwith "its answer is too long";
    length > 0 in
  let write sent =
    try sent + Unix.single_write_substring sink input sent (String.length input - sent) with
    | Unix.Unix_error (Unix.EPIPE, _, _) -> String.length input
    | Unix.Unix_error ((Unix.EAGAIN | Unix.EINTR), _, _) -> sent in
  let rec loop sent sources =
    let sinks = if sent < String.length input then [sink] else (finish (); []) in
    if sources <> [] then begin
      let readable, writable, _ = uninterrupted (Unix.select (List.map fst sources) sinks []) (-1.) in
      loop (if writable = [] then sent else write sent)
        (List.filter (fun source -> not (List.mem (fst source) readable) || has_more source) sources)
    end in
  Unix.set_nonblock sink;
  loop 0 sources

(* The program's status, output and errors. If Coq is interrupted, the program is ended. *)
let run program input =
  let descriptors = ref [] and running = ref None in
  let pipe () = let a, b = Unix.pipe ~cloexec:true () in descriptors := a :: b :: !descriptors; (a, b) in
  let close d = if List.mem d !descriptors then (descriptors := List.filter (( <> ) d) !descriptors; Unix.close d) in
  let wait child = let _, status = uninterrupted (Unix.waitpid []) child in running := None; status in
  let on_broken_pipe = Sys.signal Sys.sigpipe (Sys.Signal_handle ignore) in
  let finally () =
    List.iter close !descriptors;
    Sys.set_signal Sys.sigpipe on_broken_pipe;
    match !running with Some child -> Unix.kill child Sys.sigkill; ignore (wait child) | None -> () in
  Fun.protect ~finally (fun () ->
    let (its_input, sink), (output, its_output), (errors, its_errors) = (pipe (), pipe (), pipe ()) in
    let child = Unix.create_process program [| program; "answer"; "--to"; "coq" |] its_input its_output its_errors in
    running := Some child;
    List.iter close [its_input; its_output; its_errors];
    let printed, said = (Buffer.create 1024, Buffer.create 256) in
    exchange input sink (fun () -> close sink) [(output, printed); (errors, said)];
    close sink;
    let status = wait child in
    (status, Buffer.contents printed, Buffer.contents said))

(* The certificate, a finding that the tactic sends back with the user's terms, or a message for the user. *)
let answer request =
  let program = match Sys.getenv_opt "POSICERT" with None | Some "" -> "posicert" | Some program -> program in
  match run program request with
  | Unix.WEXITED 0, certificate, _ -> Ok certificate
  | Unix.WEXITED (1 | 3), finding, _ when String.length finding > 6 && String.sub finding 0 6 = "found " -> Ok finding
  | Unix.WEXITED (1 | 2 | 3), _, message when String.trim message <> "" -> Error message
  | Unix.WEXITED code, _, message -> Error (Printf.sprintf "%s ended with code %d\n%s" program code message)
  | _, _, message -> Error (Printf.sprintf "%s crashed or was killed\n%s" program message)
  | exception Failure reason -> Error (Printf.sprintf "%s was stopped: %s" program reason)
  | exception Unix.Unix_error (error, _, _) ->
      Error (Printf.sprintf "cannot run %s: %s.\nInstall it with `cargo install --locked --path .` in its source folder, or name it in $POSICERT"
               program (Unix.error_message error))
