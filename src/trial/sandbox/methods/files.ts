import { Api } from 'telegram';
import { HOUR, SECOND } from '../../../time.js';
import type { FileInput } from '../model/files.js';
import { refuse } from '../model/refusal.js';
import type { World } from '../model/world.js';
import { seconds, type Long } from '../tl.js';
import { on } from './method.js';

const KIB = 1024;
const MIB = KIB * KIB;
const REFERENCE_LIFE = HOUR;
const LARGEST_SMALL_FILE = 10 * MIB;

/** Parts saved by one method are not found by the other's kind of input. */
const uploadKey = (id: Long, big: boolean) => `${big ? 'big' : 'small'} ${String(id)}`;

export function uploadedFile(world: World, media: Api.TypeInputMedia): FileInput {
  if (!(media instanceof Api.InputMediaUploadedDocument)) refuse('MEDIA_INVALID');
  const big = media.file instanceof Api.InputFileBig;
  if (!(media.file instanceof Api.InputFile || media.file instanceof Api.InputFileBig))
    refuse('MEDIA_INVALID');
  const { id, parts: count, name } = media.file;
  if (count < 1) refuse('FILE_PARTS_INVALID');
  const saved = world.files.uploads.get(uploadKey(id, big));
  const parts = Array.from(
    { length: count },
    (_, i) => saved?.[i] ?? refuse(`FILE_PART_${i}_MISSING`),
  );
  const badSize = ({ length }: Buffer) => length % KIB !== 0 || (MIB / 2) % length !== 0;
  if (parts.slice(0, -1).some(badSize)) refuse('FILE_PART_SIZE_INVALID');
  const named = media.attributes.find((it) => it instanceof Api.DocumentAttributeFilename);
  const content = Buffer.concat(parts);
  if (!big && content.length > LARGEST_SMALL_FILE) refuse('FILE_PARTS_INVALID');
  world.files.uploads.delete(uploadKey(id, big));
  return { name: named?.fileName ?? name, mimeType: media.mimeType, content };
}

function savePart(
  world: World,
  request: Api.upload.SaveFilePart | Api.upload.SaveBigFilePart,
  big: boolean,
) {
  const { fileId, filePart, bytes } = request;
  if (bytes.length === 0) refuse('FILE_PART_EMPTY');
  if (bytes.length > MIB / 2) refuse('FILE_PART_TOO_BIG');
  if (filePart < 0 || filePart >= 4000) refuse('FILE_PART_INVALID');
  const parts = world.files.uploads.get(uploadKey(fileId, big)) ?? [];
  parts[filePart] = bytes;
  world.files.uploads.set(uploadKey(fileId, big), parts);
  return true;
}

export const fileMethods = [
  on(Api.upload.SaveFilePart, (request, { world }) => savePart(world, request, false)),

  on(Api.upload.SaveBigFilePart, (request, { world }) => {
    if (request.filePart >= request.fileTotalParts) refuse('FILE_PARTS_INVALID');
    return savePart(world, request, true);
  }),

  on(Api.upload.GetFile, ({ location, limit, precise, ...request }, { world, dc }) => {
    if (!(location instanceof Api.InputDocumentFileLocation)) refuse('LOCATION_INVALID');
    const file = world.files.stored.get(String(location.id));
    if (file?.accessHash !== String(location.accessHash)) refuse('FILE_ID_INVALID');
    if (file.dc !== dc) refuse(`FILE_MIGRATE_${file.dc}`);
    if (location.fileReference.length !== 4) refuse('FILE_REFERENCE_INVALID');
    const age = world.clock.now() - location.fileReference.readUInt32LE() * SECOND;
    if (age > REFERENCE_LIFE) refuse('FILE_REFERENCE_EXPIRED');

    const offset = Number(request.offset);
    const unit = precise ? KIB : 4 * KIB;
    if (offset < 0 || offset % unit !== 0) refuse('OFFSET_INVALID');
    const fits = limit > 0 && limit % unit === 0 && (offset % MIB) + limit <= MIB;
    if (!fits || (!precise && MIB % limit !== 0)) refuse('LIMIT_INVALID');
    return new Api.upload.File({
      type: new Api.storage.FilePartial(),
      mtime: seconds(world.clock.now()),
      bytes: file.bytes.subarray(offset, offset + limit),
    });
  }),
];
