/** Internal. Search files, checkpoints, shards and Slurm. */
@NullMarked
package org.codewright.campaign;

import org.jspecify.annotations.NullMarked;
