/**
 * The numerical search for certificates. A fault here can lose a proof, but cannot give a false
 * one.
 */
@NullMarked
package org.trophic.analyzers.proofs.search;

import org.jspecify.annotations.NullMarked;
