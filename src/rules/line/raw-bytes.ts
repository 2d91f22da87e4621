export {bytesOfText, textOfBytes} from '../../text/raw-bytes.js';
