package org.trophic.language.print;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The signs and letters beyond ASCII that LaTeX's base fonts have. */
final class TexSigns {
  /** Each word is a character, and then what sets it in math mode. */
  private static final String MATH =
      """
      °{}^\\circ ˚{}^\\circ ′{}' ″{}'' ‴{}''' ×\\times ÷\\div ±\\pm ∓\\mp ·\\cdot ⋅\\cdot ∙\\cdot
      •\\bullet ∘\\circ ∗\\ast ⋆\\star ★\\star ⊕\\oplus ⊗\\otimes ⊙\\odot ∕/ ⁄/ ∖\\setminus
      ≈\\approx ≃\\simeq ≅\\cong ∼\\sim ≡\\equiv ≠\\ne ≤\\le ≥\\ge ⩽\\le ⩾\\ge ≦\\le ≧\\ge ≪\\ll ≫\\gg
      ∝\\propto ≔:= ⊥\\perp ∥\\parallel ‖\\| ∣\\mid ∠\\angle
      →\\to ←\\leftarrow ↔\\leftrightarrow ↑\\uparrow ↓\\downarrow ↗\\nearrow ↘\\searrow ↦\\mapsto
      ⇒\\Rightarrow ⇐\\Leftarrow ⇔\\Leftrightarrow ⟶\\longrightarrow ⇌\\rightleftharpoons
      ∞\\infty √\\surd ∂\\partial ∇\\nabla ∆\\Delta ∑\\sum ∏\\prod ∫\\int ℓ\\ell ℏ\\hbar
      ∈\\in ∉\\notin ∋\\ni ⊂\\subset ⊃\\supset ⊆\\subseteq ⊇\\supseteq ∪\\cup ∩\\cap ∅\\emptyset
      ∀\\forall ∃\\exists ¬\\neg ∧\\wedge ∨\\vee ⋯\\cdots ⟨\\langle ⟩\\rangle
      ⌊\\lfloor ⌋\\rfloor ⌈\\lceil ⌉\\rceil †\\dagger ‡\\ddagger
      ϑ\\vartheta ϖ\\varpi ϱ\\varrho ς\\varsigma
      ℝ\\mathbf{R} ℕ\\mathbf{N} ℤ\\mathbf{Z} ℚ\\mathbf{Q} ℂ\\mathbf{C}
      """;

  /** The same for text mode. The Greek letters here look like Latin ones, and have no command. */
  private static final String TEXT =
      """
      –-- —--- ―--- ‒-- ‐- ‑- ‘` ’' ʼ' ‚, “`` ”'' „,, ´' ¡!` ¿?`
      «\\ensuremath{\\ll} »\\ensuremath{\\gg}
      ß\\ss{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ı\\i{}
      §\\S{} ¶\\P{} ©\\copyright{} ®\\textregistered{} £\\pounds{} €\\texteuro{} ¥\\textyen{}
      ¢\\textcent{} ‰\\textperthousand{} ‱\\textpertenthousand{}
      ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo
      """;

  private static final Map<Integer, String> SIGNS = signs();

  private TexSigns() {}

  /** Returns what sets a character in text mode. */
  static Optional<String> of(int character) {
    return Optional.ofNullable(SIGNS.get(character));
  }

  private static Map<Integer, String> signs() {
    var signs = new HashMap<Integer, String>();
    MATH.lines()
        .flatMap(line -> Arrays.stream(line.split(" ")))
        .forEach(word -> signs.put(word.codePointAt(0), "\\ensuremath{" + word.substring(1) + "}"));
    TEXT.lines()
        .flatMap(line -> Arrays.stream(line.split(" ")))
        .forEach(word -> signs.put(word.codePointAt(0), word.substring(1)));
    return Map.copyOf(signs);
  }
}
