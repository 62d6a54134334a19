package org.bcoloring.audit.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The shapes of JSON that the page's data is made of. */
record JsonOut(JsonGenerator json) {
    void strings(String key, List<String> strings) throws IOException {
        json.writeFieldName(key);
        strings(strings);
    }

    private void strings(List<String> strings) throws IOException {
        json.writeArray(strings.toArray(new String[0]), 0, strings.size());
    }

    void table(String key, List<List<String>> rows) throws IOException {
        json.writeArrayFieldStart(key);
        for (List<String> row : rows) {
            strings(row);
        }
        json.writeEndArray();
    }

    void numbers(String key, int[] numbers) throws IOException {
        json.writeFieldName(key);
        json.writeArray(numbers, 0, numbers.length);
    }

    void tuples(String key, List<int[]> tuples) throws IOException {
        json.writeArrayFieldStart(key);
        for (int[] tuple : tuples) {
            json.writeArray(tuple, 0, tuple.length);
        }
        json.writeEndArray();
    }

    void words(String key, Map<Integer, String> words) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<Integer, String> entry : words.entrySet()) {
            json.writeStringField(entry.getKey().toString(), entry.getValue());
        }
        json.writeEndObject();
    }
}
