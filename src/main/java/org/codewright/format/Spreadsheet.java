package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.codewright.code.Code;

/**
 * One sheet, which the program that opens it computes.
 *
 * @param rows each cell is a whole number, a formula that starts with =, or text of our own
 */
public record Spreadsheet(List<List<String>> rows) {
  private static final String OFFICE = "http://schemas.openxmlformats.org/";
  private static final String TYPE = "application/vnd.openxmlformats-";

  /** An encoder and a corrector of single errors, for a linear code over a prime field. */
  public static Spreadsheet of(Code code) {
    return CodecSheet.of(code);
  }

  /** The letters of a column, counted from 0. */
  static String column(int index) {
    return (index < 26 ? "" : column(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** With the formulas in English, and commas between their arguments. */
  public String csv() {
    return rows.stream()
        .map(
            row -> row.stream().map(Spreadsheet::quoted).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  private static String quoted(String cell) {
    return cell.contains(",") || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  /** An Office Open XML workbook, which opens in any language. */
  public byte[] xlsx() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns='"
              + OFFICE
              + "package/2006/content-types'>"
              + ("<Default Extension='rels' ContentType='" + TYPE + "package.relationships+xml'/>")
              + override("workbook", "sheet.main")
              + override("sheet", "worksheet")
              + "</Types>");
      put(zip, "_rels/.rels", relationship("officeDocument", "xl/workbook.xml"));
      put(zip, "xl/_rels/workbook.xml.rels", relationship("worksheet", "sheet.xml"));
      put(
          zip,
          "xl/workbook.xml",
          ("<workbook xmlns='" + OFFICE + "spreadsheetml/2006/main'")
              + (" xmlns:r='" + OFFICE + "officeDocument/2006/relationships'>")
              + "<sheets><sheet name='Code' sheetId='1' r:id='r1'/></sheets>"
              + "<calcPr fullCalcOnLoad='1'/></workbook>");
      put(zip, "xl/sheet.xml", sheet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String override(String part, String type) {
    return "<Override PartName='/xl/"
        + part
        + ".xml' ContentType='"
        + TYPE
        + "officedocument.spreadsheetml."
        + type
        + "+xml'/>";
  }

  private static String relationship(String type, String target) {
    return ("<Relationships xmlns='" + OFFICE + "package/2006/relationships'>")
        + ("<Relationship Id='r1' Type='" + OFFICE + "officeDocument/2006/relationships/" + type)
        + ("' Target='" + target + "'/></Relationships>");
  }

  private String sheet() {
    StringBuilder xml =
        new StringBuilder("<worksheet xmlns='" + OFFICE + "spreadsheetml/2006/main'>");
    xml.append("<cols><col min='1' max='1' width='20' customWidth='1'/>")
        .append("<col min='2' max='1024' width='4' customWidth='1'/></cols><sheetData>");
    for (int r = 0; r < rows.size(); r++) {
      xml.append("<row r='").append(r + 1).append("'>");
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell =
            rows.get(r).get(c).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        xml.append("<c r='").append(column(c)).append(r + 1);
        if (cell.startsWith("=")) {
          xml.append("'><f>").append(cell.substring(1)).append("</f></c>");
        } else if (cell.matches("[0-9]+")) {
          xml.append("'><v>").append(cell).append("</v></c>");
        } else {
          xml.append("' t='inlineStr'><is><t>").append(cell).append("</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // A fixed date, so that one code always gives the same file.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    zip.write(("<?xml version='1.0' encoding='UTF-8'?>\n" + xml).getBytes(UTF_8));
  }
}
