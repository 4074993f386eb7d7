// Photos go through the device's queue, as findings do.
export { queuedHere as photoUploads } from "../offline/queue";
export { queuePhotos } from "../offline/recording";
