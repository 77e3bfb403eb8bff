/* What the parts of the library share about starting and ending. */

/* Set once any stream has been written, so that a program without output links no stdio. */
extern void (*__flush_streams)(void);
/* Set once a temporary file exists. */
extern void (*__remove_temporaries)(void);

/* The channels of a placed program. */
extern void **__placed_channels;
extern int __placed_channel_count;
