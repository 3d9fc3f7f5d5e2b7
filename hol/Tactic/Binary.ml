(* Runs the binary, with no shell and no file. HOL Light's lexer would take Unix.WEXITED for a value. *)
let _ = unset_jrh_lexer

module Binary = struct
  let longest_output = 0x10000000

  (* Writes the request and reads both outputs as they come, so that no pipe fills up. Closes the input if it is
     all written. *)
  let exchange request input outputs close =
    let chunk = Bytes.create 0x10000 in
    let read (pipe, buffer) =
      let count = Unix.read pipe chunk 0 (Bytes.length chunk) in
      Buffer.add_subbytes buffer chunk 0 count;
      if Buffer.length buffer > longest_output then failwith "the binary's output does not end" else count > 0 in
    let write sent =
      let sent = sent + Unix.single_write_substring input request sent (String.length request - sent) in
      if sent = String.length request then close input;
      sent in
    let rec wait sent outputs =
      if outputs <> [] then
        let inputs = if sent < String.length request then [input] else [] in
        let readable, writable, _ = Unix.select (List.map fst outputs) inputs [] (-1.0) in
        let is_open output = not (List.mem (fst output) readable) || read output in
        wait (if writable = [] then sent else write sent) (List.filter is_open outputs) in
    Unix.set_nonblock input;
    wait 0 outputs

  (* The binary's standard output. If it fails, so does this, with its message. *)
  let answer request =
    let program = match Sys.getenv_opt "POSICERT" with None | Some "" -> "posicert" | Some path -> path in
    let missing reason =
      failwith ("cannot run " ^ program ^ " (" ^ reason ^ "): put posicert on PATH, as `cargo install --path .` " ^
                "does in its source folder, or give its path in the environment variable POSICERT") in
    let opened = ref [] and running = ref None in
    let pipe () = let a, b = Unix.pipe () in List.iter Unix.set_close_on_exec [a; b]; opened := a :: b :: !opened; a, b
    and close pipe = opened := List.filter ((<>) pipe) !opened; Unix.close pipe in
    let run () =
      (* We keep the reading end of the input too: a write to a pipe with no reader would end HOL Light. *)
      let its_input, input = pipe () and output, its_output = pipe () and errors, its_errors = pipe () in
      let child =
        try Unix.create_process program [|program; "answer"; "--to"; "hol"|] its_input its_output its_errors
        with Unix.Unix_error (error, _, _) -> missing (Unix.error_message error) in
      running := Some child;
      List.iter close [its_output; its_errors];
      let said = Buffer.create 0x1000 and complained = Buffer.create 0x100 in
      exchange request input [output, said; errors, complained] close;
      let _, status = Unix.waitpid [] child in
      running := None;
      match status, String.trim (Buffer.contents complained) with
        Unix.WEXITED 0, _ -> Buffer.contents said
      | Unix.WEXITED 127, "" -> missing "not found"
      | Unix.WEXITED code, "" -> failwith (program ^ " ended with the exit code " ^ string_of_int code)
      | Unix.WEXITED _, message -> failwith message
      | _ -> failwith (program ^ " was killed") in
    let tidy () =
      List.iter close !opened;
      Option.iter (fun child -> Unix.kill child Sys.sigkill; ignore (Unix.waitpid [] child)) !running in
    try let text = run () in tidy (); text with error -> tidy (); raise error
end

let _ = set_jrh_lexer
