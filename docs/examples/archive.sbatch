#!/bin/sh
#SBATCH --job-name=cos-archive
#SBATCH --array=1-20
#SBATCH --cpus-per-task=1
#SBATCH --output=cos-%A-%a.log

# Runs one `cos cat`, `unblock` or `convert` over an archive, as a job array. Each task takes its share of the files:
#
#   sbatch archive.sbatch unblock /archive --out-dir /scratch/plain
#
# sbatch's own flags override those above: --array=1-100%10 --cpus-per-task=4. The array must be one unbroken range.
# To go on after a cancellation or a time limit, submit it again. To see how far it has come:
#
#   cos unblock /archive --out-dir /scratch/plain --status

set -eu
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))
exec cos "$@" --shard "$shard/$SLURM_ARRAY_TASK_COUNT"
