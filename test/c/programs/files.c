#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "check.h"

/* ISO C leaves this name to the program, although <stdio.h> has a function of that name. */
static double getline(void) {
  return 0.5;
}

static void descriptors(void) {
  char bytes[1200] = {[1199] = 7};
  int file = open("raw.bin", O_RDWR | O_CREAT, 0600);
  CHECK(write(file, bytes, sizeof bytes) == 1200 && lseek(file, 1, SEEK_SET) == 1);
  CHECK(read(file, bytes, sizeof bytes) == 1199 && bytes[1198] == 7 && close(file) == 0);
  CHECK(open("raw.bin", O_WRONLY | O_CREAT | O_EXCL, 0600) == -1 && errno == EEXIST);
  CHECK(unlink("raw.bin") == 0 && open("raw.bin", O_WRONLY) == -1 && getline() == 0.5);
}

int main(void) {
  descriptors();
  char line[40], block[3000];
  FILE *file = fopen("notes.txt", "w+");
  CHECK(fprintf(file, "first %d\nsecond", 1) == 14 && ftell(file) == 14);
  rewind(file);
  CHECK_TEXT(fgets(line, sizeof line, file), "first 1\n");
  CHECK(getc(file) == 's' && ungetc('S', file) == 'S' && ftell(file) == 8);
  CHECK_TEXT(fgets(line, 4, file), "Sec");
  CHECK(fseek(file, 1, SEEK_CUR) == 0 && fputc('N', file) == 'N' && fseek(file, -6, SEEK_END) == 0);
  CHECK(fscanf(file, "%s", line) == 1 && feof(file) && getc(file) == EOF && !ferror(file));
  CHECK_TEXT(line, "secoNd");
  CHECK(fclose(file) == 0 && rename("notes.txt", "kept.txt") == 0);
  CHECK(fopen("notes.txt", "r") == NULL && errno == ENOENT);

  file = fopen("kept.txt", "ab");
  for (size_t n = 0; n < sizeof block; n++) block[n] = n % 251;
  CHECK(fwrite(block, 100, 30, file) == 30 && ftell(file) == 3014 && getc(file) == EOF &&
        ferror(file));
  file = freopen("kept.txt", "rb", file);
  memset(block, 0, sizeof block);
  CHECK(fseek(file, 15, SEEK_SET) == 0 && fread(block, 1000, 3, file) == 2 &&
        block[2000] == (char)244);
  CHECK(fputc('x', file) == EOF && fclose(file) == 0 && remove("kept.txt") == 0);

  file = tmpfile();
  fputs("3.5 rest", file);
  rewind(file);
  double value;
  CHECK(fscanf(file, "%lf", &value) == 1 && value == 3.5 && getc(file) == ' ');
  return CHECKS_RESULT;
}
