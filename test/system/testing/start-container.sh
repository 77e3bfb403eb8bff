#!/bin/sh
# start-container.sh ROOT HOSTS VOLUME MOUNT-PATH USER COMMAND...
# Runs COMMAND as USER on the read-only root ROOT. It must be given a mount namespace of its own.
set -e
root=$1 hosts=$2 volume=$3 mount_path=$4 user=$5
shift 5

mount --bind "$root" "$root"
# This machine's libraries stand for those of the base image.
for folder in usr bin lib lib64; do
  [ -d "/$folder" ] || continue
  mkdir -p "$root/$folder"
  mount --bind -o ro "/$folder" "$root/$folder"
done
mkdir -p "$root/proc" "$root/dev" "$root/etc"
touch "$root/etc/hosts" "$root/dev/null"
mount -t proc proc "$root/proc"
mount --bind /dev/null "$root/dev/null"
mount --bind -o ro "$hosts" "$root/etc/hosts"
if [ -n "$volume" ]; then
  mkdir -p "$root$mount_path"
  mount --bind "$volume" "$root$mount_path"
fi
mount -o remount,bind,ro "$root"
exec chroot --userspec="$user" --groups= "$root" "$@"
