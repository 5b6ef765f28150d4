<question type="cloze">
<name><text>{{ name }}</text></name>
<questiontext format="html">
{{ text }}
</questiontext>
<generalfeedback format="html">
{{ feedback }}
</generalfeedback>
<idnumber>{{ idnumber }}</idnumber>
</question>
